package diff

import (
	"fmt"

	"github.com/graal-go/graal/internal/run/tell"
)

// mostNamed is how many nodes or pathways a sentence names.
const mostNamed = 5

// Summary says in a few sentences what changed.
func (r *Result) Summary() []string {
	if r.Pathways != nil {
		return []string{r.summaryOfNodes("enzyme"), r.summaryOfPathways(0), r.summaryOfPathways(1)}
	}
	edges := fmt.Sprintf("From %s to %s, %s kept, %d lost and %d gained.", r.Labels[0], r.Labels[1], edgesAre(r.Kept), r.Lost, r.Gained)
	sentences := []string{edges, r.summaryOfNodes("node"), r.summaryOfRewiring()}
	if r.networks[0].Weighted() || r.networks[1].Weighted() {
		sentences = append(sentences, "The test counts partners and ignores weights, which the table of edges has.")
	}
	return sentences
}

func edgesAre(n int) string {
	if n == 1 {
		return "1 edge is"
	}
	return fmt.Sprint(n, " edges are")
}

func (r *Result) summaryOfNodes(noun string) string {
	only := map[string]int{}
	for _, n := range r.Nodes {
		only[n.OnlyIn]++
	}
	if only[""] == len(r.Nodes) {
		return fmt.Sprintf("Both have the same %s.", tell.Counted(len(r.Nodes), noun))
	}
	return fmt.Sprintf("The two share %s. Only in %s: %d. Only in %s: %d.",
		tell.Counted(only[""], noun), r.Labels[0], only[r.Labels[0]], r.Labels[1], only[r.Labels[1]])
}

func (r *Result) summaryOfRewiring() string {
	if r.isChance() {
		return "Hardly more edges are kept than chance would keep, so the paired nodes may not be the same things. " +
			"graal align pairs nodes by their wiring."
	}
	var symbols []string
	for _, n := range r.Rewired() {
		symbols = append(symbols, n.Symbol)
	}
	if symbols == nil {
		return fmt.Sprintf("No node is rewired beyond the noise, at a false discovery rate of %g.", Level)
	}
	return fmt.Sprintf("Rewired beyond the noise, at a false discovery rate of %g: %s.", Level, tell.FirstOf(symbols, mostNamed, ", "))
}

// isChance spares small or dense networks, in which chance keeps most edges.
func (r *Result) isChance() bool {
	fewerEdges := min(r.networks[0].NumEdges(), r.networks[1].NumEdges())
	return float64(r.Kept) <= 2*r.keptByChance && 2*r.Kept < fewerEdges && len(r.Rewired()) == 0
}

func (r *Result) summaryOfPathways(side int) string {
	var titles []string
	for _, p := range r.Pathways {
		if p.MostlyIn == r.Labels[side] {
			titles = append(titles, p.Title)
		}
	}
	if titles == nil {
		return fmt.Sprintf("No pathway is mostly in %s.", r.Labels[side])
	}
	return fmt.Sprintf("Pathways that %s has and %s mostly lacks: %s.", r.Labels[side], r.Labels[1-side], tell.FirstOf(titles, mostNamed, "; "))
}
