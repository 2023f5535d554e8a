// Package advice has the notes that several packages give in the same words.
package advice

import (
	"context"

	"github.com/graal-go/graal/internal/run/work"
)

// UseMatched is for an aligner that blends sequence scores with topology by a fixed weight.
const UseMatched = "blending sequence scores with topology finds few of the true orthologs unless beta is near 0; " +
	"to find them use the matched aligner or the counterparts, which need no beta"

// NothingKnown is for two networks between which the probable aligner finds no more than chance would.
const NothingKnown = "the wiring cannot tell which node is which: the two networks are unrelated, too different or too symmetric, " +
	"and the pairs are guesses that are no better than chance; anchors or scores may help"

// Withheld returns a context that drops the advice, for a caller that chose the aligner itself.
func Withheld(ctx context.Context) context.Context {
	return work.FilterNotes(ctx, func(note string) bool { return note != UseMatched })
}
