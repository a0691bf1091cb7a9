// Lets JavaScript be the host of src/text. Strings pass as a pointer and a length.

#include "text/text.h"

#include <stddef.h>

#define IMPORT(name) __attribute__((import_module("text"), import_name(#name)))

IMPORT(findStarts) void dcl_js_find_starts(const uint16_t *, uint32_t, dcl_segment, uint8_t *);
IMPORT(measure) double dcl_js_measure(const uint16_t *, uint32_t);
IMPORT(takeLine) void dcl_js_take_line(const uint16_t *, uint32_t);

static void find_starts(void *context, dcl_string text, dcl_segment segment, uint8_t *starts) {
  (void)context;
  dcl_js_find_starts(text.units, text.length, segment, starts);
}

static double measure(void *context, dcl_string line) {
  (void)context;
  return dcl_js_measure(line.units, line.length);
}

static void take_line(void *context, dcl_string line) {
  (void)context;
  dcl_js_take_line(line.units, line.length);
}

// The ellipsis follows the text in `units`.
double dcl_host_wrap(const uint16_t *units, uint32_t length, uint32_t ellipsis_length,
                     double font_size, double max_width, double max_lines, dcl_cut cut,
                     dcl_form form, double room) {
  dcl_text_host host = {NULL, find_starts, measure, take_line};
  dcl_text_style style = {font_size, max_width, max_lines, {units + length, ellipsis_length},
                          cut,       form,      room};
  return dcl_wrap(&host, &style, (dcl_string){units, length});
}

double dcl_host_estimate(const uint16_t *units, uint32_t length, double font_size) {
  dcl_text_host host = {.find_starts = find_starts};
  return dcl_estimate_width(&host, (dcl_string){units, length}, font_size);
}
