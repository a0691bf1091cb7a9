// Fills each line as far as it fits, as CSS does with `overflow-wrap: anywhere`, but breaks a word
// after its punctuation first. Text is handled in logical order, so right-to-left scripts need
// nothing more.

#include "base/numbers.h"
#include "text/breaks.h"
#include "text/characters.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// A text that is cut to fit keeps at least this many units on each line.
enum { LEAST_KEPT = 3 };

typedef struct {
  const dcl_text_host *host;
  const dcl_text_style *style;
  dcl_string paragraph;
  uint8_t *breaks;   // a dcl_break before each unit of the paragraph, and after the last
  uint16_t *spelled; // room for any line
  uint32_t line_count;
  double widest;
  bool lacks_form; // a line ends where the form allows none to
  bool out_of_memory;
} wrapper;

typedef enum { AS_IS, TRIMMED, WITH_ELLIPSIS } line_ending;

// A part of the paragraph.
typedef struct {
  uint32_t start, end;
  line_ending ending;
  double width;  // negative until it is measured
  uint32_t tail; // so many of the paragraph's last units follow the ellipsis
} line;

static bool is_blank(uint16_t unit) { return dcl_is_space(unit) || unit == DCL_SOFT_HYPHEN; }

// The length of the line break that starts at a unit, or 0.
static uint32_t newline_at(dcl_string text, uint32_t at) {
  if (text.units[at] != '\r') return text.units[at] == '\n';
  return at + 1 < text.length && text.units[at + 1] == '\n' ? 2 : 1;
}

// Appends some units to the `length` that are spelled, and returns the new length. A line break
// within a line shows as a space, as on a canvas.
static uint32_t spell_units(const wrapper *w, uint32_t at, uint32_t end, uint32_t length) {
  for (const uint16_t *units = w->paragraph.units; at < end; at++) {
    uint32_t newline = newline_at(w->paragraph, at);
    if (newline < 2 && units[at] != DCL_SOFT_HYPHEN)
      w->spelled[length++] = newline ? ' ' : units[at];
  }
  return length;
}

// A line as it shows. A soft hyphen shows only where the line breaks at it.
static dcl_string spell(const wrapper *w, line l) {
  const uint16_t *units = w->paragraph.units;
  uint32_t end = l.end, tail = w->paragraph.length - l.tail;
  while (l.ending != AS_IS && end > l.start && is_blank(units[end - 1])) end--;
  uint32_t length = spell_units(w, l.start, end, 0);
  if (l.ending == WITH_ELLIPSIS) {
    dcl_string ellipsis = w->style->ellipsis;
    for (uint32_t i = 0; i < ellipsis.length; i++) w->spelled[length++] = ellipsis.units[i];
    while (tail < w->paragraph.length && is_blank(units[tail])) tail++;
    length = spell_units(w, tail, w->paragraph.length, length);
  } else if (length > 0 && l.end < w->paragraph.length && units[l.end - 1] == DCL_SOFT_HYPHEN) {
    w->spelled[length++] = '-';
  }
  return (dcl_string){w->spelled, length};
}

// Measures a line. An empty one fits any width.
static bool fits(wrapper *w, line *l) {
  const dcl_text_host *host = w->host;
  dcl_string text = spell(w, *l);
  l->width = host->measure ? host->measure(host->context, text)
                           : dcl_estimate_width(host, text, w->style->font_size);
  w->out_of_memory |= isnan(l->width);
  return l->width <= w->style->max_width || text.length == 0;
}

static void add_line(wrapper *w, line l) {
  if (l.width < 0) fits(w, &l);
  w->widest = dcl_max(l.width, w->widest);
  w->line_count++;
  if (l.ending == WITH_ELLIPSIS ||
      (l.end < w->paragraph.length && w->breaks[l.end] < DCL_BREAK_POOR)) {
    w->lacks_form |= w->style->form == DCL_FORM_UNBROKEN ||
                     (w->style->form == DCL_FORM_CUT && l.end - l.start + l.tail < LEAST_KEPT);
  }
  w->host->take_line(w->host->context, spell(w, l));
}

// The place `count` breaks of at least this kind further on, or else the paragraph's end.
static uint32_t skip_breaks(const wrapper *w, uint32_t at, dcl_break kind, uint32_t count) {
  while (count > 0 && at < w->paragraph.length) count -= w->breaks[++at] >= kind;
  return at;
}

// The longest line from `start` that fits and ends at a break of at least this kind; it is empty if
// none does. The step doubles before it halves, so the cost follows the line and not the text.
static line longest_line(wrapper *w, uint32_t start, dcl_break kind, line_ending ending) {
  line best = {start, start, ending, -1, 0};
  uint32_t too_far = UINT32_MAX, step = kind == DCL_BREAK_GRAPHEME ? 8 : 2;
  while (step > 0 && best.end < w->paragraph.length) {
    line trial = {start, skip_breaks(w, best.end, kind, step), ending, -1, 0};
    if (trial.end < too_far && fits(w, &trial))
      best = trial;
    else
      too_far = dcl_min_u32(trial.end, too_far);
    step = too_far == UINT32_MAX ? 2 * step : step / 2;
  }
  return best;
}

// The line from `start` that ends at the best kind of break, and has at least one grapheme.
static line next_line(wrapper *w, uint32_t start) {
  // The rest of a broken word may still be very long, so it is not measured whole on every line.
  if (start > 0 && w->breaks[start] < DCL_BREAK_POOR) {
    line l = longest_line(w, start, DCL_BREAK_GRAPHEME, TRIMMED);
    if (l.end == start) l.end = skip_breaks(w, start, DCL_BREAK_GRAPHEME, 1);
    uint32_t best = l.end;
    for (uint32_t at = l.end; at > start; at--) {
      if (w->breaks[at] > w->breaks[best]) best = at;
    }
    if (w->breaks[best] < DCL_BREAK_POOR)
      return best == l.end ? l : (line){start, best, TRIMMED, -1, 0};
  }
  for (dcl_break kind = DCL_BREAK_GOOD; kind > DCL_BREAK_NEVER; kind--) {
    line l = longest_line(w, start, kind, TRIMMED);
    if (l.end > start) return l;
  }
  return (line){start, skip_breaks(w, start, DCL_BREAK_GRAPHEME, 1), TRIMMED, -1, 0};
}

// Whether the rest of the paragraph fits on a line. It keeps its trailing spaces if those fit too.
static bool rest_fits(wrapper *w, uint32_t start, line *rest) {
  *rest = (line){start, w->paragraph.length, AS_IS, -1, 0};
  if (fits(w, rest)) return true;
  rest->ending = TRIMMED;
  return is_blank(w->paragraph.units[rest->end - 1]) && fits(w, rest);
}

// The longest line from `start` that fits with a cut at its start or in its middle. It grows by
// graphemes, in steps as above.
static line longest_with_tail(wrapper *w, uint32_t start) {
  line best = {start, start, WITH_ELLIPSIS, -1, 0};
  uint32_t length = w->paragraph.length;
  for (uint32_t step = 8, doubles = true; step > 0; step = doubles ? 2 * step : step / 2) {
    line trial = best;
    for (uint32_t i = 0; i < step && trial.end + trial.tail < length; i++) {
      if (w->style->cut == DCL_CUT_MIDDLE && trial.end - start <= trial.tail) {
        trial.end = skip_breaks(w, trial.end, DCL_BREAK_GRAPHEME, 1);
      } else {
        while (++trial.tail < length && !w->breaks[length - trial.tail]) continue;
      }
    }
    if (trial.end + trial.tail < length && fits(w, &trial))
      best = trial;
    else
      doubles = false;
  }
  return best;
}

static bool on_last_line(const wrapper *w) { return w->line_count + 1 >= w->style->max_lines; }

static void add_last_line(wrapper *w, uint32_t start, bool more_follows) {
  line l;
  if (more_follows || !rest_fits(w, start, &l)) {
    if (start == 0) dcl_find_graphemes(w->host, w->paragraph, w->breaks);
    // If whole paragraphs are left out, the cut is at the end in any case.
    l = w->style->cut == DCL_CUT_END || more_follows
            ? longest_line(w, start, DCL_BREAK_GRAPHEME, WITH_ELLIPSIS)
            : longest_with_tail(w, start);
  }
  add_line(w, l);
}

static void add_paragraph(wrapper *w, bool more_follows) {
  const dcl_string text = w->paragraph;
  uint32_t start = 0;
  line l;
  if (!on_last_line(w)) {
    if (rest_fits(w, 0, &l)) {
      add_line(w, l);
      return;
    }
    dcl_find_breaks(w->host, text, w->breaks);
  }
  while (!on_last_line(w)) {
    l = next_line(w, start);
    if (l.end == text.length && is_blank(text.units[l.end - 1])) rest_fits(w, start, &l);
    add_line(w, l);
    start = l.end;
    while (start < text.length && is_blank(text.units[start]) && w->breaks[start + 1]) start++;
    if (start == text.length) return;
  }
  add_last_line(w, start, more_follows);
}

double dcl_wrap(const dcl_text_host *host, const dcl_text_style *style, dcl_string text) {
  size_t longest = (size_t)text.length + style->ellipsis.length + 1;
  uint16_t *scratch = malloc(longest * sizeof *scratch + text.length + 1);
  if (!scratch) return NAN;
  // A whole text of one line stays on one line for as long as its room allows.
  dcl_text_style own = *style;
  if (own.form == DCL_FORM_WHOLE && own.max_lines <= 1) own.max_width = INFINITY;
  if (own.form == DCL_FORM_WHOLE) own.max_lines = INFINITY;
  if (own.form != DCL_FORM_USUAL) own.max_width = dcl_min(own.max_width, own.room);
  wrapper w = {host, &own, .spelled = scratch, .breaks = (uint8_t *)(scratch + longest)};

  // A line break ends a paragraph, unless there is but one line. A last one starts no further line,
  // and blank lines at the end are not worth an ellipsis.
  uint32_t start = 0, words_end = text.length;
  while (words_end > 0 && is_blank(text.units[words_end - 1])) words_end--;
  do {
    uint32_t end = style->max_lines > 1 ? start : text.length;
    while (end < text.length && !newline_at(text, end)) end++;
    w.paragraph = (dcl_string){text.units + start, end - start};
    add_paragraph(&w, end < words_end);
    start = end < text.length ? end + newline_at(text, end) : end;
  } while (start < text.length && w.line_count < own.max_lines);
  free(scratch);
  return w.out_of_memory ? NAN : w.lacks_form ? INFINITY : w.widest;
}
