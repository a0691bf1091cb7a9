// The members of dcl_columns as data, so that code can treat them all alike.

#ifndef DCL_COLUMNS_H
#define DCL_COLUMNS_H

#include "declutter/labels.h"

#include <stddef.h>

// The types of schema/fields.js that C stores.
typedef enum {
  DCL_COLUMN_COORDINATE,
  DCL_COLUMN_NUMBER,
  DCL_COLUMN_END,
  DCL_COLUMN_ANCHORS,
  DCL_COLUMN_PATH,
  DCL_COLUMN_RAW,
  DCL_COLUMN_SHARE = DCL_COLUMN_NUMBER,
} dcl_column_type;

typedef struct {
  double least, most, absent; // of a number
  uint8_t offset;             // in dcl_columns
  uint8_t size;               // of a row, in bytes
  uint8_t type;               // a dcl_column_type
  bool of_kind[2];            // by dcl_kind
  bool per_text;              // has a row for each text, rather than for each item
  bool is_plain;              // the fast loop of select/plain.c is right for nodes that have it
} dcl_column;

enum {
#define FIELD(member, ...) DCL_COLUMN_OF_##member,
#include "labels/generated/fields.def"
#undef FIELD
  DCL_COLUMN_COUNT
};

extern const dcl_column DCL_COLUMNS[DCL_COLUMN_COUNT];

char *dcl_column_get(const dcl_columns *columns, const dcl_column *column);
void dcl_column_set(dcl_columns *columns, const dcl_column *column, void *rows);

// Gives `count` rows, from the one at `rows`, the value of a field that is absent.
void dcl_column_blank(const dcl_column *column, void *rows, size_t count);

// The rows of text: one for each item, and one for each alternative in either form.
uint64_t dcl_count_texts(const dcl_columns *columns);

// Whether the columns are as the public header asks.
dcl_status dcl_check_columns(const dcl_columns *columns, dcl_kind kind);

// Frees the columns of the schema, and zeroes the rest.
void dcl_free_columns(dcl_columns *columns);

#endif
