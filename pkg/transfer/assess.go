package transfer

import (
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
)

// Attention is how well studied some annotated proteins are: their mean numbers of neighbours and of known terms.
type Attention struct {
	Degree float64 `json:"degree"`
	Terms  float64 `json:"terms"`
}

// Assessment is an alignment's sharing under two nulls. An aligner that favours hubs favours proteins with many
// terms, which passes the first null and not the second.
type Assessment struct {
	Name string `json:"-"` // for tables and figures
	// Sharing draws the partners from the whole second network.
	Sharing
	// Alike draws each from the proteins that have about its degree and its number of terms: the same half octave of both.
	Alike    Sharing   `json:"alike"`
	Partners Attention `json:"partners"`
	Pool     Attention `json:"pool"`
}

// Assess measures an alignment's sharing.
func Assess(ctx context.Context, name string, a *align.Alignment, left, right *ontology.Annotations, seed uint64) (s Assessment, err error) {
	_, h := a.Networks()
	pairs := a.Pairs()
	s.Name = name
	if s.Sharing, err = Share(ctx, pairs, left, right, h.Names(), seed); err != nil {
		return s, err
	}
	var partners []string
	for _, p := range pairs {
		partners = append(partners, p.Right)
	}
	s.Partners, s.Pool = attention(h, right, partners), attention(h, right, h.Names())
	halfOctave := func(n int) int { return int(2 * math.Log2(float64(n)+0.5)) }
	s.Alike, err = share(ctx, pairs, left, right, h.Names(), seed, func(name string, terms int) class {
		v, _ := h.Index(name)
		return class{halfOctave(h.Degree(v)), halfOctave(terms)}
	})
	return s, err
}

func attention(h *network.Network, a *ontology.Annotations, names []string) Attention {
	var degrees, terms, proteins float64
	for _, name := range names {
		if n := len(known(a, name)); n > 0 {
			v, _ := h.Index(name)
			degrees, terms, proteins = degrees+float64(h.Degree(v)), terms+float64(n), proteins+1
		}
	}
	return Attention{degrees / max(1, proteins), terms / max(1, proteins)}
}

// Passes reports whether p for at least n terms is 0.05 or less, after Bonferroni's correction for the levels.
func (s Sharing) Passes(n int) bool { return s.Terms(n).P <= 0.05/Levels }

// Verdict says in a sentence which counts pass.
func (s Sharing) Verdict() string {
	var passing []string
	for n := 1; n <= Levels; n++ {
		if s.Passes(n) {
			passing = append(passing, fmt.Sprint(n))
		}
	}
	if passing == nil {
		return fmt.Sprintf("For no number of shared terms from 1 to %d is that better than chance.", Levels)
	}
	return fmt.Sprintf("More pairs than by chance share at least %s terms.", strings.Join(passing, " or "))
}
