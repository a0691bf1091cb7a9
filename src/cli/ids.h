// Ids, which are strings or numbers, and the way from an id to its item.

#ifndef DCL_CLI_IDS_H
#define DCL_CLI_IDS_H

#include "cli/json/field.h"
#include "cli/json/write.h"

typedef struct {
  const char *text; // NULL for a number
  double number;
} item_id;

typedef struct {
  uint32_t count;
  item_id *ids;           // by item
  const item_id **sorted; // numbers by value, then strings by UTF-16 code units
} id_table;

item_id read_id(field f);

// The id as text. `room` holds the digits of a number.
const char *id_text(item_id id, numeral *room);
void put_id(job *j, const char *before, item_id id);

// Fill `ids`, then sort. Sorting returns an item whose id an earlier one has, or DCL_NONE.
id_table new_id_table(job *j, uint32_t count);
uint32_t sort_ids(id_table *table);

// The first item with this id, or DCL_NONE.
uint32_t find_id(const id_table *table, item_id id);

// The same, but failing that a number finds its text, and a text its number.
uint32_t find_similar_id(const id_table *table, item_id id);

// Ids that name no item. A warning gives the first of them. Start it zeroed.
typedef struct {
  uint32_t count;
  phrase path, value;
  bool wrong_type; // an item has this id, but for being a string or a number
} unknown_ids;

// `table` may be NULL where either type would have done.
void note_unknown(unknown_ids *unknown, field id, const id_table *table);
void warn_of_unknown(job *j, const unknown_ids *unknown, const char *kind);

#endif
