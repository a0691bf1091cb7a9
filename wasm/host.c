// Connects the engine's callbacks to JavaScript, which knows a text by its item and its place.

#include "declutter.h"
#include "labels/edit.h"

#include <stddef.h>

#define IMPORT(name) __attribute__((import_module("env"), import_name(#name)))

// Writes a text's size and returns whether it has any words; with no `size`, returns its key.
IMPORT(dcl_host)
uint32_t dcl_host(dcl_kind kind, uint32_t item, uint32_t place, double size[2], dcl_form form,
                  double room);
IMPORT(dcl_host_clock) double dcl_host_clock(void *context);
IMPORT(dcl_host_read)
void dcl_host_read(uint32_t first, uint32_t end, double *x, double *y, double *z);

static uint32_t ask(void *labels, dcl_kind kind, uint32_t text, dcl_form form, double room,
                    double size[2]) {
  uint32_t item, place = dcl_text_place(labels, kind, text, &item);
  return dcl_host(kind, item, place, size, form, room);
}

static bool measure(void *labels, dcl_kind kind, uint32_t text, double size[2]) {
  return ask(labels, kind, text, DCL_FORM_USUAL, 0, size);
}

static bool measure_form(void *labels, dcl_kind kind, uint32_t text, dcl_form form, double room,
                         double size[2]) {
  return ask(labels, kind, text, form, room, size);
}

static uint32_t text_key(void *labels, dcl_kind kind, uint32_t text) {
  return ask(labels, kind, text, DCL_FORM_USUAL, 0, NULL);
}

// Sets the options, with the host's callbacks.
dcl_status dcl_set_host_options(dcl_labels *labels, dcl_options *options) {
  options->measure = measure;
  options->measure_form = measure_form;
  options->clock = dcl_host_clock;
  options->text_key = text_key;
  options->measure_context = labels;
  return dcl_set_options(labels, options);
}

static void read_positions(const dcl_columns *nodes, uint32_t first, uint32_t end) {
  dcl_host_read(first, end, nodes->x, nodes->y, nodes->z);
}

void dcl_keep_host_positions(dcl_labels *labels, bool keeps) {
  dcl_keep_positions(labels, keeps ? read_positions : NULL);
}
