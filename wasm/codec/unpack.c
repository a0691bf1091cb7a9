// The small module that unpacks the embedded one. JavaScript supplies the code a byte at a time.

#include "model.h"

__attribute__((import_module("env"), import_name("next"))) uint8_t next_code_byte(void);

static model state;
static uint32_t window, started; // the four bytes of code that the range spans

static int read_bit(uint32_t split, int position) {
  (void)position;
  return window <= split;
}

static void advance(uint8_t byte) {
  (void)byte;
  window = window << 8 | next_code_byte();
}

uint8_t unpack_byte(void) {
  for (; started < 4; started++) advance(0);
  return code_byte(&state, read_bit, advance);
}
