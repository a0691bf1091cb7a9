// The build's half of the codec. JavaScript collects the code a byte at a time.

#include "model.h"

__attribute__((import_module("env"), import_name("emit"))) void emit_code_byte(uint8_t byte);

static model state;
static uint8_t current;

static int write_bit(uint32_t split, int position) {
  (void)split;
  return current >> position & 1;
}

void compress_byte(uint8_t byte) {
  current = byte;
  code_byte(&state, write_bit, emit_code_byte);
}

void compress_end(void) {
  for (int shift = 24; shift >= 0; shift -= 8) emit_code_byte((uint8_t)(state.low >> shift));
}
