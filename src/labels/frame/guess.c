// Saves a recompute from measuring most texts. It measures as many as its policy allows. After that
// it guesses a text's width from its length, and the search skips the texts that look too long for
// their room. A label that shows is always measured.

#include "labels/frame/chooser.h"

// A guessed width is this share of what the labels that show suggest, so that it is seldom too
// wide.
static const double GUESS_SHARE = 0.8;
enum { LABELS_TO_GUESS = 16 };

// Learns how wide a character is, from the labels that have goals. A new guess makes the search
// read every text's length again, so it must differ well from the last.
static void learn_widths(dcl_chooser *chooser) {
  const dcl_table *nodes = &chooser->scene.tables[DCL_NODE];
  double characters = 0, widths = 0, widest = 0;
  size_t count = 0;
  for (uint32_t i = 0; nodes->columns.text_length && i < chooser->draft.tracks.list.count; i++) {
    dcl_track *track = dcl_track_at(&chooser->draft, i);
    const dcl_label *label = dcl_goal_of(track);
    bool has_goal = track->standing == DCL_PENDING || track->standing == DCL_ON_BOARD;
    if (!has_goal || label->kind != DCL_NODE || !(nodes->state[label->text] & DCL_MEASURES_WIDTH))
      continue;
    double width = label->width - chooser->scene.options.min_text_width;
    characters += nodes->columns.text_length[label->text];
    widths += width;
    widest = dcl_max(width, widest);
    count++;
  }
  if (count < LABELS_TO_GUESS || characters == 0) return;
  dcl_width_guess guess = {GUESS_SHARE * widths / characters, GUESS_SHARE * widest};
  double ratio = chooser->guess.per_character / guess.per_character;
  if (!(ratio > 0.75 && ratio < 1.1)) chooser->guess = guess;
}

// Fewer exact texts than it takes to learn a guess are not worth two readings of all lengths.
void dcl_guess_later(dcl_chooser *chooser) {
  uint32_t exact = chooser->policy.exact_texts;
  chooser->guess_after = exact < 4 * LABELS_TO_GUESS ? 0 : exact;
  chooser->draft.pass.guess = (dcl_width_guess){0};
}

void dcl_guess_if_due(dcl_chooser *chooser) {
  dcl_pass *pass = &chooser->draft.pass;
  if (chooser->scene.measured < chooser->guess_after) return;
  learn_widths(chooser);
  pass->guess = chooser->guess;
  dcl_search_guess(&pass->search, pass->guess);
  chooser->guess_after =
      pass->guess.per_character > 0 ? DCL_NONE : chooser->scene.measured + LABELS_TO_GUESS;
}
