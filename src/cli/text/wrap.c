#include "cli/text/wrap.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>

static span whole(const buffer *b) { return (span){b->items, b->items + b->count}; }

static bool fits(wrapper *w, span line, const char *ending) {
  if (isinf(w->max_width)) return true;
  job *j = w->segmenter.j;
  w->trial.count = 0;
  append(j, &w->trial, line.start, span_length(line));
  append(j, &w->trial, ending, strlen(ending));
  return !j->failure &&
         estimate_width(&w->segmenter, whole(&w->trial), w->font_size, &w->scratch) <= w->max_width;
}

// The first `count` of some adjoining parts, as one.
static span head(const span *parts, size_t count) {
  return (span){parts->start, count ? parts[count - 1].end : parts->start};
}

// How many parts fit on a line. It doubles before it halves, so the cost follows the answer.
static size_t fitting(wrapper *w, const span *parts, size_t count, const char *ending) {
  size_t low = 0, high = 4;
  for (; high <= count && fits(w, trim_end(head(parts, high)), ending); high *= 2) low = high;
  if (high > count) high = count + 1;
  while (high - low > 1) {
    size_t middle = (low + high) / 2;
    if (fits(w, trim_end(head(parts, middle)), ending))
      low = middle;
    else
      high = middle;
  }
  return low;
}

static bool must_not_start_line(UChar32 c) {
  return is_space(c) || (U_GET_GC_MASK(c) & (U_GC_PD_MASK | U_GC_PE_MASK | U_GC_PF_MASK)) ||
         (c && u_strchr32(u".,;:!?%/、。，！？；：،؛؟", c));
}

static bool must_not_end_line(UChar32 c) {
  return c == 0xa0 || (U_GET_GC_MASK(c) & (U_GC_PS_MASK | U_GC_PI_MASK));
}

// Words with the spaces and closing punctuation after them.
static void split_words(wrapper *w, span paragraph) {
  split(&w->segmenter, paragraph, WORDS, &w->words);
  span *words = w->words.items;
  size_t count = 0;
  for (size_t i = 0; i < w->words.count; i++) {
    bool joins = count > 0 && (must_not_start_line(first_character(words[i])) ||
                               must_not_end_line(last_character(words[count - 1])));
    if (joins)
      words[count - 1].end = words[i].end;
    else
      words[count++] = words[i];
  }
  w->words.count = count;
}

static void add_line(wrapper *w, span line, const char *ending) {
  job *j = w->segmenter.j;
  if (w->line_ends.count > 0) append(j, &w->text, "\n", 1);
  append(j, &w->text, line.start, span_length(line));
  append(j, &w->text, ending, strlen(ending));
  if (!j->failure && !DCL_PUSH(w->line_ends, w->text.count)) fail_memory(j);
}

static bool on_last_line(const wrapper *w) {
  return (double)w->line_ends.count + 1 >= w->max_lines;
}

static void add_cut_line(wrapper *w, span text) {
  split(&w->segmenter, text, GRAPHEMES, &w->graphemes);
  const span *parts = w->graphemes.items;
  if (w->graphemes.count) text = head(parts, fitting(w, parts, w->graphemes.count, w->ellipsis));
  add_line(w, trim_end(text), w->ellipsis);
}

// Breaks a word that is wider than a line between graphemes. Returns what is left of it once that
// fits, starts with a space or has reached the last line.
static span break_word(wrapper *w, span word) {
  split(&w->segmenter, word, GRAPHEMES, &w->graphemes);
  const span *parts = w->graphemes.items;
  for (size_t left = w->graphemes.count, count = fitting(w, parts, left, ""); left > 0;) {
    if (count == 0) count = 1;
    add_line(w, trim_end(head(parts, count)), "");
    word.start = parts[count - 1].end;
    parts += count;
    left -= count;
    count = fitting(w, parts, left, "");
    if (count == left || on_last_line(w) || is_space(first_character(word))) break;
  }
  return trim_start(word);
}

// Returns false if it had to cut, which ends the text.
static bool add_paragraph(wrapper *w, span paragraph, bool more_follow) {
  bool fits_whole = fits(w, paragraph, "");
  if (!fits_whole) split_words(w, paragraph);
  span *words = fits_whole ? &paragraph : w->words.items;
  for (size_t left = fits_whole ? 1 : w->words.count; left > 0 && !w->segmenter.j->failure;) {
    size_t count = fits_whole ? 1 : fitting(w, words, left, "");
    if (on_last_line(w) && (count < left || more_follow)) {
      add_cut_line(w, head(words, count < left ? count + 1 : left));
      return false;
    }
    if (count > 0) {
      span line = head(words, count);
      add_line(w, count == left && fits(w, line, "") ? line : trim_end(line), "");
    } else {
      *words = break_word(w, *words);
      count = span_length(*words) == 0;
    }
    words += count;
    left -= count;
  }
  return true;
}

// Takes the text up to the next line break off `rest`, and returns whether there was one.
static bool next_paragraph(span *rest, span *paragraph) {
  const char *end = rest->start;
  while (end < rest->end && *end != '\r' && *end != '\n') end++;
  *paragraph = (span){rest->start, end};
  if (end == rest->end) return false;
  rest->start = end + (end[0] == '\r' && end + 1 < rest->end && end[1] == '\n' ? 2 : 1);
  return true;
}

// One line has nowhere to break, so it shows line breaks as spaces.
static span flatten(wrapper *w, span text) {
  job *j = w->segmenter.j;
  w->flattened.count = 0;
  span paragraph;
  for (bool more = true; more;) {
    more = next_paragraph(&text, &paragraph);
    append(j, &w->flattened, paragraph.start, span_length(paragraph));
    if (more) append(j, &w->flattened, " ", 1);
  }
  return j->failure ? text : whole(&w->flattened);
}

void wrap(wrapper *w, span text, double font_size) {
  w->font_size = font_size;
  w->text.count = w->line_ends.count = 0;
  if (w->max_lines <= 1) text = flatten(w, text);
  span paragraph;
  for (bool more = true; more;) {
    more = next_paragraph(&text, &paragraph);
    if (!add_paragraph(w, paragraph, more)) break;
  }
}

span wrapped_line(const wrapper *w, size_t index) {
  const size_t *ends = w->line_ends.items;
  return (span){w->text.items + (index ? ends[index - 1] + 1 : 0), w->text.items + ends[index]};
}

double wrapped_width(wrapper *w) {
  double width = 0;
  for (size_t i = 0; i < w->line_ends.count; i++) {
    span line = wrapped_line(w, i);
    width = dcl_max(width, estimate_width(&w->segmenter, line, w->font_size, &w->scratch));
  }
  return width;
}

void wrapper_free(wrapper *w) {
  segmenter_free(&w->segmenter);
  void *lists[] = {w->text.items,  w->line_ends.items, w->flattened.items, w->trial.items,
                   w->words.items, w->graphemes.items, w->scratch.items};
  for (size_t i = 0; i < COUNT_OF(lists); i++) free(lists[i]);
}
