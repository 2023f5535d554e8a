package page

import (
	"fmt"
	"html/template"
	"math"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
)

// related is a protein's counterparts or hits in one other species.
type related struct {
	Verdict    string
	HitsOnly   bool
	Candidates []candidate
	Conserved  string
	Figure     template.HTML

	result   *match.Result
	answer   match.Answer
	networks [2]*network.Network
}

type candidate struct {
	Protein                                            link
	Description, Probability, WithoutNetwork, Identity string
	Bits, EValue, Coverage                             string
}

func percent(share float64) string {
	if math.IsNaN(share) {
		return ""
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

func (v *view) addRelated(p protein.Profile) {
	v.RelatedHeading = "Counterparts"
	if p.Counterparts == nil {
		v.Related = []related{{Verdict: "None were sought: that needs a second species, and sequences or their scores."}}
	} else {
		v.Related = []related{newRelated(p, p.Counterparts, p.Answer, p.Networks)}
	}
	for _, further := range p.Further {
		v.Related = append(v.Related, newRelated(p, further.Counterparts, further.Answer, [2]*network.Network{p.Networks[0], further.Network}))
	}
	if v.Related[0].HitsOnly {
		v.RelatedHeading = "Sequence hits"
	}
	var given []string
	for _, o := range p.Given {
		given = append(given, o.Symbol+" of "+o.Species)
	}
	if given != nil {
		v.Given = "Given as its orthologs: " + tell.FirstOf(given, mostNeighbors, ", ") + "."
	}
}

func newRelated(p protein.Profile, r *match.Result, answer match.Answer, networks [2]*network.Network) related {
	own := related{Verdict: r.Verdict(answer), HitsOnly: r.HitsOnly, result: r, answer: answer, networks: networks}
	otherSide := answer.Side().Other()
	for i, c := range answer.Candidates {
		if i == mostCandidates || i > 0 && !r.HitsOnly && c.Probability < match.Plausible {
			break
		}
		other := r.Species(otherSide).Protein(otherSide.Of(c.Pair))
		own.Candidates = append(own.Candidates, candidate{
			Protein: proteinLink(other.Gene, p.Accessions[r.Species(otherSide).Label][other.Name]...), Description: other.Description,
			Probability: tell.Probability(c.Probability), WithoutNetwork: tell.Probability(c.WithoutNetwork), Identity: percent(c.Identity),
			Bits: fmt.Sprintf("%.0f", c.Score), EValue: fmt.Sprintf("%.1g", c.EValue), Coverage: percent(c.Coverage),
		})
	}
	if !own.hasPlausiblePair() || slices.ContainsFunc(networks[:], isUnwired) {
		return own
	}
	var pairs []string
	for _, pair := range answer.Candidates[0].Supporters {
		pairs = append(pairs, r.Left.Protein(pair.Left).Symbol+"/"+r.Right.Protein(pair.Right).Symbol)
	}
	first := own.Candidates[0].Protein.Text
	own.Conserved = "No candidate pair interacts with it and " + first + " in both networks."
	if pairs != nil {
		own.Conserved = fmt.Sprintf("Candidate pairs that interact with it and %s in both networks, the weightiest first: %s.",
			first, strings.Join(pairs, ", "))
	}
	return own
}

// hasPlausiblePair says whether the first candidate is more than a chance hit, and so worth a figure.
func (r related) hasPlausiblePair() bool {
	return r.Candidates != nil && !r.HitsOnly && r.answer.Candidates[0].Probability >= match.Plausible
}

func isUnwired(g *network.Network) bool { return g != nil && g.NumEdges() == 0 }
