// Package tell carries notes from the library to the user. A note is a value with a severity, so that the command line
// and the notebooks can each choose what to show without reading its words.
package tell

// Severity says how much a note matters.
type Severity int

// The severities, from the least up. The cache stores these numbers.
const (
	// Routine is how an ordinary step went, such as how many names were joined. It is shown only on request.
	Routine Severity = iota
	// Provenance names the releases that an answer rests on.
	Provenance
	// Notable is what was assumed or dropped, which the user should check.
	Notable
	// Severe says that the answer lacks something or may mislead.
	Severe
)

// Advice is what the user can do about a note, in the library's words. The command line has its own, with flags.
type Advice string

// The advice that a listener may need to recognise.
const (
	UseMatched    Advice = "to find them use the matched aligner or the counterparts, which need no beta"
	UseProbable   Advice = "the probable aligner does"
	GiveAnchors   Advice = "anchors or scores may help"
	ListUnmatched Advice = "table.Unmatched lists them"
	ChangeCache   Advice = "set GRAAL_CACHE to another directory"
)

// Note is one thing that the user may want to know.
type Note struct {
	Severity Severity
	Text     string
	Advice   Advice
	// IsAside marks a note about this run alone, which no cached result keeps.
	IsAside bool
}

func (n Note) String() string {
	text := n.Text
	switch n.Severity {
	case Provenance:
		text = "releases: " + text
	case Severe:
		text = "warning: " + text
	}
	if n.Advice != "" {
		text += "; " + string(n.Advice)
	}
	return text
}

// BlendedScores is for an aligner that blends sequence scores with topology by a fixed weight.
var BlendedScores = Note{
	Severity: Notable,
	Text:     "blending sequence scores with topology finds few of the true orthologs unless beta is near 0",
	Advice:   UseMatched,
}
