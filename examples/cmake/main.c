// Places the labels of three nodes, two of which are close together.

#include <declutter.h>
#include <stdio.h>

int main(void) {
  double x[] = {100, 110, 300}, y[] = {50, 50, 120}, priority[] = {1, 2, 0};
  double width[] = {80, 80, 60}, height[] = {18, 18, 18};
  dcl_columns nodes = {
      .count = 3, .x = x, .y = y, .priority = priority, .width = width, .height = height};
  dcl_view view = {.width = 400, .height = 200, .a = 1, .d = 1};
  dcl_layout layout = {0};

  dcl_labels *labels = dcl_labels_create();
  dcl_status status = labels ? dcl_set_items(labels, DCL_NODE, &nodes, NULL) : DCL_ERROR_MEMORY;
  if (status == DCL_OK) status = dcl_place(labels, &view, &layout);
  if (status != DCL_OK) fprintf(stderr, "%s\n", dcl_status_text(status));

  for (uint32_t i = 0; i < layout.count; i++) {
    printf("node %u at %g, %g\n", layout.labels[i].index, layout.labels[i].x, layout.labels[i].y);
  }
  dcl_labels_destroy(labels);
  return status != DCL_OK;
}
