package diff

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/optimize"

	"github.com/graal-go/graal/internal/numeric/enrich"
)

const (
	// rewiredShare is the share of nodes that the fit allows to be anything, so that they do not pass for noise.
	rewiredShare = 0.01
	// mostKept leaves room for some noise between networks that are nearly the same.
	mostKept = 0.99
	// mostConcentration is as good as a binomial.
	mostConcentration = 1e4
	// commonAbsence is the share of missing nodes from which a node's absence is taken for noise too.
	commonAbsence = 0.05
)

// observation is what the test sees of a node.
type observation struct {
	kept, partners int
	// isAbsent says that one network lacks the node.
	isAbsent bool
}

func observe(n Node) observation {
	return observation{n.partners.Kept, n.partners.total(), n.OnlyIn != ""}
}

// noise is how two experiments differ where nothing has changed. One of them misses a node altogether with the
// probability absent. Any other node keeps each partner with a probability of its own, drawn from Beta(alpha, beta).
type noise struct{ alpha, beta, absent float64 }

// logChance is the beta-binomial's, for a node that was not missed.
func (m noise) logChance(kept, partners int) float64 {
	k, n := float64(kept), float64(partners)
	logChoices := -math.Log(n+1) - mathext.Lbeta(k+1, n-k+1)
	return logChoices + mathext.Lbeta(k+m.alpha, n-k+m.beta) - mathext.Lbeta(m.alpha, m.beta)
}

func (m noise) logLikelihood(o observation) float64 {
	chance := (1 - m.absent) * math.Exp(m.logChance(o.kept, o.partners))
	if o.isAbsent {
		chance += m.absent
	}
	return math.Log((1-rewiredShare)*chance + rewiredShare/float64(o.partners+1))
}

// logP is for keeping so few partners or fewer.
func (m noise) logP(o observation) float64 {
	if o.kept == o.partners {
		return 0
	}
	terms := make([]float64, o.kept+1)
	for kept := range terms {
		terms[kept] = m.logChance(kept, o.partners)
	}
	logP := min(0, floats.LogSumExp(terms))
	if o.isAbsent && m.absent >= commonAbsence {
		return math.Log(m.absent + (1-m.absent)*math.Exp(logP))
	}
	return logP
}

// fitNoise maximises the likelihood. It takes the number of nodes with each observation.
func fitNoise(counts map[observation]int) noise {
	// A fixed order gives the same sums on every run.
	seen := slices.SortedFunc(maps.Keys(counts), compareObservations)
	logistic := func(x float64) float64 { return 1 / (1 + math.Exp(-max(-30, min(30, x)))) }
	model := func(x []float64) noise {
		mean, concentration := mostKept*logistic(x[0]), mostConcentration*logistic(x[1])
		return noise{mean * concentration, (1 - mean) * concentration, logistic(x[2])}
	}
	problem := optimize.Problem{Func: func(x []float64) (sum float64) {
		m := model(x)
		for _, o := range seen {
			sum -= float64(counts[o]) * m.logLikelihood(o)
		}
		return sum
	}}
	start := []float64{0, -7, -3} // half of the partners kept, a concentration of 9, and 5% absent
	settings := &optimize.Settings{FuncEvaluations: 1000, Converger: &optimize.FunctionConverge{Absolute: 1e-4, Iterations: 30}}
	// The function is finite everywhere, so the only error is a limit that was reached, and the best point still stands.
	best, _ := optimize.Minimize(problem, start, settings, &optimize.NelderMead{SimplexSize: 1})
	return model(best.X)
}

func compareObservations(a, b observation) int {
	if a.partners != b.partners || a.kept != b.kept {
		return cmp.Or(a.partners-b.partners, a.kept-b.kept)
	}
	if a.isAbsent {
		return 1
	}
	return -1
}

// test gives each node its p-value.
func (r *Result) test() {
	counts := map[observation]int{}
	for _, n := range r.Nodes {
		if n.partners.total() > 0 {
			counts[observe(n)]++
		}
	}
	model := fitNoise(counts)
	logPs := map[observation]float64{}
	for o := range counts {
		logPs[o] = model.logP(o)
	}
	for i := range r.Nodes {
		logP := logPs[observe(r.Nodes[i])]
		r.Nodes[i].P = math.Exp(logP)
		r.Nodes[i].Log10P = logP / math.Ln10
	}
}

// sortNodes orders them by rising p, and gives them their false discovery rates.
func (r *Result) sortNodes() {
	order := make([]int, len(r.Nodes))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int {
		a, b := &r.Nodes[i], &r.Nodes[j]
		return cmp.Or(cmp.Compare(a.Log10P, b.Log10P), cmp.Compare(b.Lost+b.Gained, a.Lost+a.Gained), i-j)
	})
	sorted, logPs, places := make([]Node, len(order)), make([]float64, len(order)), make([]int, len(order))
	for place, i := range order {
		sorted[place] = r.Nodes[i]
		logPs[place] = r.Nodes[i].Log10P * math.Ln10
		places[i] = place
	}
	for i, logFDR := range enrich.Adjust(logPs, len(logPs)) {
		sorted[i].FDR = math.Exp(logFDR)
	}
	r.Nodes = sorted
	for i := range r.Edges {
		e := &r.Edges[i]
		e.From, e.To = places[e.From], places[e.To]
	}
}
