// Predicts the bits of a wasm module, for arithmetic coding. The embedded module is packed this
// way because it comes out over a fifth smaller than under gzip, which a bundle's size limit needs.
//
// Four contexts, made of the last opcodes and byte, each look up a weight. Their sum is the
// log-odds of a 1, and after each bit they take an AdaGrad step. The bytes need not be valid wasm.

#ifndef DCL_MODEL_H
#define DCL_MODEL_H

#include <stdint.h>

enum { CONTEXTS = 4, TABLE_BITS = 18 };

typedef struct {
  float weight, squared_errors;
} slot;

// Start it zeroed.
typedef struct {
  uint32_t last, opcodes;  // the last byte, and the last four opcodes
  uint32_t operands;       // LEB128 numbers still to come before the next opcode
  uint32_t low, shortfall; // the coder's range runs from `low` to ~shortfall
  slot table[1 << TABLE_BITS];
} model;

// Says whether the next bit is 1, which takes the range up to `split`.
typedef int (*bit_source)(uint32_t split, int position);

// Hears of each byte of the code as it becomes certain.
typedef void (*byte_sink)(uint8_t byte);

// 1 / (1 + e^−x), with e^−x as (1 − x/64)^64: arithmetic that every engine rounds alike.
static inline float logistic(float x) {
  float power = 1 - (x < -12 ? -12 : x > 12 ? 12 : x) / 64;
  for (int i = 0; i < 6; i++) power *= power;
  return 1 / (1 + power);
}

static inline uint32_t operands_of(uint32_t opcode) {
  if (opcode >= 0x28 && opcode <= 0x3e) return 2; // loads and stores
  // Blocks, branches and calls; variables; integer constants; prefixes.
  return (opcode <= 0x10 && 0x1301cU >> opcode & 1) || (opcode >= 0x20 && opcode <= 0x24) ||
         opcode == 0x41 || opcode == 0x42 || opcode >= 0xfc;
}

// Codes one byte, for the packer and the unpacker alike, and returns it.
static inline uint8_t code_byte(model *m, bit_source next_bit, byte_sink emit) {
  uint32_t last = m->last, starts[CONTEXTS] = {m->opcodes & 0xff, m->opcodes << 16 | last,
                                               m->opcodes & 0xffffff, last};
  for (uint32_t i = 0; i < CONTEXTS; i++) {
    uint32_t hash = (starts[i] * 0x2f0b4c47U + i * 3 + m->operands) * 0x9e3779b1U;
    starts[i] = (hash ^ hash >> 15) * 0x9e3779b1U >> (32 - TABLE_BITS);
  }
  uint32_t prefix = 1;
  for (int position = 7; position >= 0; position--) {
    float sum = 0;
    for (int i = 0; i < CONTEXTS; i++) sum += m->table[starts[i] ^ prefix].weight;
    float chance = logistic(sum);
    uint64_t range = ~m->shortfall - m->low;
    uint32_t split = m->low + (uint32_t)(range * (uint32_t)(chance * 65500 + 16) >> 16);
    int bit = next_bit(split, position);
    m->shortfall = bit ? ~split : m->shortfall;
    m->low = bit ? m->low : split + 1;
    for (; (m->low ^ ~m->shortfall) >> 24 == 0; m->low <<= 8, m->shortfall <<= 8) {
      emit((uint8_t)(m->low >> 24));
    }
    float error = (float)bit - chance;
    for (int i = 0; i < CONTEXTS; i++) {
      slot *s = &m->table[starts[i] ^ prefix];
      s->squared_errors = s->squared_errors * 0.99F + error * error;
      s->weight += 0.62F * error / __builtin_sqrtf(s->squared_errors + 0.25F);
    }
    prefix = 2 * prefix + (uint32_t)bit;
  }
  uint8_t byte = (uint8_t)prefix;
  m->last = byte;
  if (m->operands) {
    m->operands -= byte < 0x80;
  } else {
    m->opcodes = m->opcodes << 8 | byte;
    m->operands = operands_of(byte);
  }
  return byte;
}

#endif
