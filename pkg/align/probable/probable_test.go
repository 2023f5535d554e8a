package probable_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/probable"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

const nothingKnown = "cannot tell which node is which"

// edited returns g with each edge changed, or dropped where change reports false.
func edited(g *network.Network, seed uint64, change func(e *network.Edge, rng *rand.Rand) bool) *network.Network {
	rng := random.New(seed, "edited")
	var b network.Builder
	for e := range g.EdgeList() {
		if change(&e, rng) {
			b.Add(e)
		}
	}
	out, _ := b.Build(g.Label())
	return out
}

func thinned(g *network.Network, lost float64, seed uint64) *network.Network {
	return edited(g, seed, func(_ *network.Edge, rng *rand.Rand) bool { return rng.Float64() > lost })
}

func ring(n int) *network.Network {
	var edges []string
	for u := range n {
		edges = append(edges, fmt.Sprintf("r%d>r%d", u, (u+1)%n))
	}
	return Edges(strings.Join(edges, " "))
}

func probabilityOf(a *align.Alignment, name string) float64 {
	g, _ := a.Networks()
	u, _ := g.Index(name)
	p, _ := a.Probability(u)
	return p
}

func truthOf(renamed map[string]string) accuracy.Truth {
	truth := accuracy.Truth{}
	for left, right := range renamed {
		truth[align.Pair{Left: left, Right: right}] = true
	}
	return truth
}

func surePairs(a *align.Alignment) []align.Pair {
	return accuracy.AtLeast(accuracy.Candidates(a), accuracy.ByProbability, align.Sure)
}

func Example() {
	roads := [][2]string{{"a", "b"}, {"b", "c"}, {"c", "a"}, {"c", "d"}, {"d", "e"}, {"e", "f"}, {"e", "g"}, {"b", "h"}, {"a", "i"}, {"i", "j"}, {"j", "d"}}
	g := network.FromEdges("map", roads...)
	h, _ := g.Shuffled(1)
	a, err := probable.Align(context.Background(), g, h)
	if err != nil {
		panic(err)
	}
	for _, name := range []string{"e", "f"} {
		u, _ := g.Index(name)
		p, _ := a.Probability(u)
		fmt.Printf("%s: %.1f\n", name, p)
	}
	// Output:
	// e: 1.0
	// f: 0.5
}

func TestNoisyCopiesAreFoundWithTrueProbabilities(t *testing.T) {
	parent := Random(200, 0.025, 1)
	g := thinned(parent, 0.12, 1)
	h, renamed := thinned(parent, 0.12, 2).Shuffled(1)
	a := Must(probable.Align(t.Context(), g, h))
	Near(t, "node correctness", a.NodeCorrectness(renamed), 0.95, 0.05)
	_, calibrationError := truthOf(renamed).Reliability(accuracy.Candidates(a))
	Near(t, "calibration error", calibrationError, 0, 0.04)
	Near(t, "sure pairs that are right", truthOf(renamed).Judge(surePairs(a)).Precision, 1, 0.02)
}

func TestTwinsGetAHalfEach(t *testing.T) {
	g := Edges(EdgeText(Random(30, 0.2, 1)) + " v1-leaf1 v1-leaf2 v2-x v2-y v2-z x-y y-z z-x")
	h, renamed := g.Shuffled(1)
	a := Must(probable.Align(t.Context(), g, h))
	for name, want := range map[string]float64{"v1": 1, "leaf1": 0.5, "leaf2": 0.5, "x": 1.0 / 3} {
		Near(t, name, probabilityOf(a, name), want, 0.02)
	}
	leaf, _ := g.Index("leaf1")
	partner, _ := a.Partner(leaf)
	runnerUp, p, _ := a.RunnerUp(leaf)
	Contains(t, h.Name(partner)+" "+h.Name(runnerUp)+" ", renamed["leaf1"]+" ", renamed["leaf2"]+" ")
	Near(t, "the runner-up", p, 0.5, 0.02)
	_, p, _ = a.Reversed().RunnerUp(partner)
	Near(t, "the runner-up from the other side", p, 0.5, 0.02)
}

func TestNodesWithoutAPartnerAreLeftOut(t *testing.T) {
	parent := Random(120, 0.12, 1)
	var first, last []int
	for u := range 105 {
		first, last = append(first, u), append(last, 119-u)
	}
	h, renamed := parent.Subgraph(last).Shuffled(1)
	a := Must(probable.Align(t.Context(), parent.Subgraph(first), h))
	Equal(t, "pairs", a.Len(), 90)
	Equal(t, "right pairs", truthOf(renamed).Judge(a.Pairs()).Correct, 90)
	Contains(t, a.Verdict(), "Of 90 pairs, 90 are sure", "15 in random and 15 in random")
}

func TestANodeThatSeldomHasAPartnerIsLeftOut(t *testing.T) {
	core := Random(60, 0.15, 1)
	withLeaves := func(onFirst, onSecond int) *network.Network {
		var b network.Builder
		for u, v := range core.Edges() {
			b.AddEdge(core.Name(u), core.Name(v))
		}
		for i := range onFirst {
			b.AddEdge(core.Name(0), fmt.Sprint("leaf", i))
		}
		for i := range onSecond {
			b.AddEdge(core.Name(1), fmt.Sprint("twig", i))
		}
		g, _ := b.Build("leafy")
		return g
	}
	// Five twins compete for one partner.
	a := Must(probable.Align(t.Context(), withLeaves(5, 0), withLeaves(1, 8)))
	Equal(t, "pairs", a.Len(), core.NumNodes())
}

func TestWeightsAndDirectionsCountAsMuchAsTheyProveTo(t *testing.T) {
	weigh := func(e *network.Edge, rng *rand.Rand) bool {
		e.Weight, e.Weighted, e.Directed = rng.NormFloat64(), true, false
		return true
	}
	rescale := func(e *network.Edge, _ *rand.Rand) bool {
		e.Weight = 1000*e.Weight + 5000
		return true
	}
	scramble := func(e *network.Edge, rng *rand.Rand) bool {
		weigh(e, rng)
		e.Directed = true
		if rng.IntN(2) == 0 {
			e.From, e.To = e.To, e.From
		}
		return true
	}
	weighted, wired := edited(ring(60), 1, weigh), Random(60, 0.1, 1)
	path := Edges(strings.Replace(EdgeText(ring(20)), "r19>r0", "", 1))
	for name, pair := range map[string][2]*network.Network{
		"only the weights tell":    {weighted, edited(weighted, 1, rescale)},
		"only the directions tell": {path, path},
		"both are noise":           {edited(wired, 1, scramble), edited(wired, 2, scramble)},
	} {
		h, renamed := pair[1].Shuffled(1)
		a := Must(probable.Align(t.Context(), pair[0], h))
		Near(t, name, float64(truthOf(renamed).Judge(surePairs(a)).Correct)/float64(h.NumNodes()), 1, 0.05)
	}
}

func TestAnchorsAreHeldAndGrownFrom(t *testing.T) {
	g := ring(30)
	h, renamed := Edges(EdgeText(g) + " x-y").Shuffled(1)
	anchors := Must(align.New(h, g, []align.Pair{{Left: renamed["r5"], Right: "r0"}}))
	a := Must(align.Run(t.Context(), probable.Method{Anchors: anchors}, h, g, 1))
	turned := map[string]string{}
	for u := range 30 {
		turned[renamed[fmt.Sprint("r", (u+5)%30)]] = fmt.Sprint("r", u)
	}
	Equal(t, "turned as the anchor says", a.NodeCorrectness(turned), 1)
	Equal(t, "the anchor's probability", probabilityOf(a, renamed["r5"]), 1)
	_, err := align.Run(t.Context(), probable.Method{Anchors: anchors}, g, h, 1)
	Fails(t, err, "other order")

	wired := Random(40, 0.2, 1)
	wrong := []align.Pair{{Left: "v1", Right: "v2"}}
	a = Must(align.Run(t.Context(), probable.Method{Anchors: Must(align.New(wired, wired, wrong))}, wired, wired, 1))
	Equal(t, "a wrong anchor stays", a.NodeCorrectness(map[string]string{"v1": "v2"}), 1)
}

func TestScoresAreAPrior(t *testing.T) {
	scoresFor := func(g *network.Network, partner func(u int) string) *sequence.Scores {
		var hits []sequence.Hit
		for u, name := range g.Names() {
			hits = append(hits, sequence.Hit{Left: name, Right: partner(u), Score: 0.8})
		}
		return Must(sequence.New(hits))
	}
	g := ring(30)
	h, renamed := g.Shuffled(1)
	helpful := scoresFor(g, func(u int) string { return renamed[g.Name(u-u%3)] }) // right for every third node
	Equal(t, "scores break a symmetry", Must(align.Run(t.Context(), probable.Method{Scores: helpful}, g, h, 1)).NodeCorrectness(renamed), 1)

	g = Random(60, 0.1, 1)
	h, renamed = g.Shuffled(1)
	misleading := scoresFor(g, func(u int) string { return renamed[g.Name((u+1)%60)] })
	Equal(t, "the wiring beats wrong scores", Must(align.Run(t.Context(), probable.Method{Scores: misleading}, g, h, 1)).NodeCorrectness(renamed), 1)
}

func TestWhereNothingCanBeKnownItSaysSo(t *testing.T) {
	for name, pair := range map[string][2]*network.Network{
		"unrelated":         {Random(80, 0.05, 1), Random(80, 0.05, 2)},
		"a ring":            {ring(40), ring(40)},
		"one node":          {Random(1, 0, 1), Random(20, 0.2, 1)},
		"one node each":     {Random(1, 0, 1), Random(1, 0, 1)},
		"no edges":          {Random(5, 0, 1), Random(5, 0, 1)},
		"tiny and not same": {Net("a b b c"), Net("w x x y y w y z")},
	} {
		ctx, notes := Listening(t)
		a := Must(probable.Align(ctx, pair[0], pair[1]))
		Contains(t, name+": "+notes(), nothingKnown)
		Equal(t, name+": sure pairs", len(surePairs(a)), 0)
		Must(probable.Align(ctx, pair[0], pair[1]))
		Contains(t, name+", from the cache: "+notes(), nothingKnown)
	}
}

func TestAHugeFamilySharesItsProbability(t *testing.T) {
	var star []string
	for leaf := range 400 {
		star = append(star, fmt.Sprint("hub-leaf", leaf))
	}
	g := Edges(strings.Join(star, " "))
	a := Must(probable.Align(t.Context(), g, g))
	Equal(t, "sure pairs", surePairs(a), []align.Pair{{Left: "hub", Right: "hub"}})
	Near(t, "a leaf", probabilityOf(a, "leaf7"), 1.0/400, 0.0005)
	Near(t, "equal names break no tie", a.NodeCorrectness(map[string]string{"leaf1": "leaf1", "leaf2": "leaf2"}), 0, 0.5)
}

func TestASeedGivesOneResultOnAnyThreads(t *testing.T) {
	g := thinned(Random(70, 0.06, 1), 0.2, 1)
	h, _ := thinned(Random(70, 0.06, 1), 0.2, 2).Shuffled(1)
	run := func(threads int, seed uint64) any {
		return accuracy.Candidates(Must(align.Run(Threads(threads), probable.Method{}, g, h, seed)))
	}
	Equal(t, "threads", run(5, 1), run(1, 1))
	Equal(t, "another seed is another run", fmt.Sprint(run(2, 2)) == fmt.Sprint(run(2, 1)), false)
	_, err := probable.Align(Cancelled(), g, h)
	Fails(t, err, "canceled")
}

func TestTheCacheTellsWeightsAnchorsAndScoresApart(t *testing.T) {
	ctx, _ := Listening(t)
	path := func(arrows string) *network.Network {
		return Edges(strings.ReplaceAll("a-b b-c c-d d-e e-f f-g", "-", arrows))
	}
	reversed := Edges("b>a c>b d>c e>d f>e g>f")
	partnerOfA := func(m probable.Method, g, h *network.Network) string {
		return Must(align.Run(ctx, m, g, h, 1)).Pairs()[0].Right
	}
	Equal(t, "one way", partnerOfA(probable.Method{}, path(">"), path(">")), "a")
	Equal(t, "the other way", partnerOfA(probable.Method{}, path(">"), reversed), "g")
	for _, end := range []string{"a", "g"} {
		g := path("-")
		anchors := Must(align.New(g, g, []align.Pair{{Left: "a", Right: end}}))
		Equal(t, "anchors", partnerOfA(probable.Method{Anchors: anchors}, g, g), end)
		scores := Must(sequence.New([]sequence.Hit{{Left: "a", Right: end, Score: 1}}))
		Equal(t, "scores", partnerOfA(probable.Method{Scores: scores}, g, g), end)
	}
}

// The bounds are a little below what the best other programs reach; make accuracy measures all the pairs.
func TestPublicPairs(t *testing.T) {
	for name, least := range map[string]float64{"worm-left-right": 0.81, "euroroad-05": 0.86, "arenas-half": 0.945, "er-sparse-25": 0.93} {
		dir := Data(t, "benchmarks/pairs/"+name)
		options := format.Options{Directed: new(strings.HasPrefix(name, "worm"))}
		networks := Must(data.Networks(t.Context(), []string{filepath.Join(dir, "a.tsv"), filepath.Join(dir, "b.tsv")}, options))
		a := Must(probable.Align(t.Context(), networks[0], networks[1]))
		truth := Must(data.Pairs(t.Context(), filepath.Join(dir, "truth.tsv")))
		Near(t, name, a.OrthologCorrectness(truth), 1, 1-least)
		Near(t, name+": sure pairs that are right", accuracy.NewTruth(truth).Judge(surePairs(a)).Precision, 1, 0.05)
	}
}
