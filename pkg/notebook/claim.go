package notebook

import (
	"fmt"
	"html"
	"slices"

	"github.com/graal-go/graal/data"
)

// Verdict is what becomes of a claim.
type Verdict string

// The verdicts.
const (
	Holds  Verdict = "holds"
	InPart Verdict = "holds in part"
	Fails  Verdict = "does not hold"
)

// Judge says whether all of a claim's tests pass, some, or none.
func Judge(passed ...bool) Verdict {
	switch {
	case !slices.Contains(passed, true):
		return Fails
	case slices.Contains(passed, false):
		return InPart
	}
	return Holds
}

// Reaches judges a quoted figure. It holds if ours is nine tenths of it, and in part from a half.
func Reaches(ours, quoted float64) Verdict { return Judge(ours >= 0.9*quoted, ours >= 0.5*quoted) }

// Claim displays what the paper says, what was found, and the verdict. The report's front page makes a table of these.
// The synthetic study cannot test the paper, so there only the finding is shown.
func Claim(s data.Study, says string, v Verdict, format string, args ...any) {
	found := fmt.Sprintf(format, args...)
	if s.Synthetic {
		Finding("%s", found)
		return
	}
	display(fmt.Sprintf(`<p class="graal-claim tex2jax_ignore mathjax_ignore" style="%s"><b>The paper says:</b> <span>%s</span><br>`+
		`<b>We find:</b> <span>%s</span><br><b>The claim <span>%s</span>.</b></p>`, findingStyle, html.EscapeString(says), html.EscapeString(found), html.EscapeString(string(v))),
		fmt.Sprintf("The paper says: %s\nWe find: %s\nThe claim %s.", says, found, v))
}
