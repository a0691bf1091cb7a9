// Most changes to bytes only break the syntax, so most mutations change the tree instead.

#include "base/numbers.h"

#include <cjson/cJSON.h>
#include <stdbool.h>
#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t max_size);

static const char KEYS[] =
    "accessors anchors avoidNodes bbox boxes centerWeight degree degreeCap dependencies "
    "edgeAccessors edgeAnchors edgeFont edgeOrientation edges elements ellipsis font fontSize gap "
    "height highlighted id index items k keepInView label labelDistance layer leaders lineHeight "
    "locked margin matrix max maxLabels maxLines maxWidth maxZoom method min minZoom nearDistance "
    "nodes nudge objective obstacles offset options overflow padding position preferred priority "
    "quality radius radiusScale radiusUnits scale scene selected size source spacing strategy "
    "target text type version view width x y "
    // Version 2, and graph files.
    "curvature highlightedEdges nodeHeight nodeWidth path placement projection repeatDistance "
    "selectedEdges z attributes data from group key links name pos style to "
    // Version 3.
    "align angle at ellipsisAt fitEdges labelAll labelOffset markers wholeWhenForced zoomScale "
    "center is_label iterations keepDependents preferred_position weights ";

static const char VALUES[] =
    "null true false 0 1 2 -1 0.5 7 40 300 1e6 1e12 -1e12 1e30 1e100 1e308 -1e308 1e-9 1e-300 "
    "5e-324 [] {} [1,2] [0,0,1,1] [0,1,1,0,0,0] [\"center\",\"top\"] {\"x\":[9,9],\"y\":[9,9]} "
    "\"\" \"1\" \"x\" \"best\" \"auto\" \"grid\" \"force\" \"radial\" \"hierarchical\" \"label\" "
    "\"relax\" \"hide\" \"squares\" \"sweep\" \"pixels\" \"horizontal\" \"9pt/1\" \"1000000px/\" "
    "\"a\\r\\n(b)\\u00a0\\u0301\" \"👨‍👩‍👧東京ภาษา\" "
    "\"inside\" \"source\" \"middle\" \"start\" "
    "\"expand\" \"optimized\" \"force_directed\" \"longest\" "
    "\"clear\" \"left\" \"edges\" \"data(\" \"a\\u00adb\\u05d0\" [[0,0],[90,9],[9,90]] "
    "[0.01,0,0,0,0,0.01,0,0,0,0,1,1,-2,-2,0,2] ";

// One word of a list in which a space follows each.
static void pick_word(uint64_t *seed, const char *list, char word[static 64]) {
  const char *start = list + dcl_random(seed, (uint32_t)strlen(list));
  while (start > list && start[-1] != ' ') start--;
  size_t length = strcspn(start, " ");
  memcpy(word, start, length);
  word[length] = '\0';
}

static cJSON *pick_child(uint64_t *seed, const cJSON *parent) {
  return cJSON_GetArrayItem(parent, (int)dcl_random(seed, (uint32_t)cJSON_GetArraySize(parent)));
}

static void mutate_tree(uint64_t *seed, cJSON *parent) {
  cJSON *child = pick_child(seed, parent);
  while (child && child->child && dcl_random(seed, 4)) child = pick_child(seed, parent = child);

  char key[64], value[64];
  pick_word(seed, KEYS, key);
  pick_word(seed, VALUES, value);
  uint32_t change = child ? dcl_random(seed, 8) : 0;
  if (change < 7) {
    cJSON *item = change == 6 ? cJSON_Duplicate(child, true) : cJSON_Parse(value);
    cJSON_AddItemToObject(parent, change >= 3 && change < 6 && child->string ? child->string : key,
                          item);
  }
  if (change >= 3 && change != 6) cJSON_Delete(cJSON_DetachItemViaPointer(parent, child));
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t max_size, unsigned first_seed) {
  uint64_t seed = first_seed;
  cJSON *tree = dcl_random(&seed, 4) ? cJSON_ParseWithLength((const char *)data, size) : NULL;
  if (tree) mutate_tree(&seed, tree);
  char text[1 << 14];
  bool printed = tree && cJSON_PrintPreallocated(tree, text, sizeof text, false);
  cJSON_Delete(tree);
  if (!printed || strlen(text) > max_size) return LLVMFuzzerMutate(data, size, max_size);
  for (size = 0; text[size]; size++) data[size] = (uint8_t)text[size];
  return size;
}
