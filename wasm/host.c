// Connects the core's measuring callback to JavaScript.

#include "declutter.h"

__attribute__((import_module("env"), import_name("dcl_host"))) bool
dcl_host(void *context, dcl_kind kind, uint32_t text, double size[2]);

__attribute__((import_module("env"), import_name("dcl_host_clock"))) double
dcl_host_clock(void *context);

// The default options, with text measured by the host.
void dcl_host_options(dcl_options *options) {
  *options = dcl_default_options();
  options->measure = dcl_host;
  options->clock = dcl_host_clock;
}
