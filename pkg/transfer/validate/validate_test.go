package validate_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
	"github.com/graal-go/graal/pkg/transfer/validate"
)

func synthetic(ctx context.Context) (g *network.Network, model validate.Predictor, old, later *ontology.Annotations) {
	s := data.SyntheticStudy()
	n := Must(data.Networks(ctx, []string{s.Left, s.Right}))
	files := Must(data.GO(ctx, s.Ontology, append(s.Releases, s.RightGO)))
	e := Must(rank.Gather(ctx, Must(align.Runs(ctx, graal.Method{Alpha: 0.8}, n[0], n[1], 2, 1)), Must(data.Scores(ctx, s.Scores, n[0], n[1]))))
	return n[0], validate.Model("model", e, files[3], rank.Options{}), files[0], files[2]
}

func TestMetricsByHand(t *testing.T) {
	trial := validate.Trial{Cases: []validate.Case{
		{Aspect: ontology.MF, Truth: []ontology.Term{1, 2}, Scores: map[ontology.Term]float64{1: 0.9, 2: 0.3, 3: 0.6}},
		{Aspect: ontology.MF, Truth: []ontology.Term{1}},
	}}
	// At 0.3 precision is 2/3 over the one protein with an answer, and recall 1/2 over both.
	Near(t, "Fmax", trial.Performance(ontology.MF, 1).Fmax, 4.0/7, 1e-12)
	Near(t, "ECE", trial.Reliability(0.5).ECE, (0.1+0.6)/2, 1e-12)
	Equal(t, "gain over itself", Must(trial.Gain(trial, 1)), validate.Gain{})
}

// With half of the proteins right, Fmax is a binomial share.
func TestTheIntervalCoversNineteenInTwenty(t *testing.T) {
	var trial validate.Trial
	for i := range 400 {
		trial.Cases = append(trial.Cases, validate.Case{Aspect: ontology.MF, Truth: []ontology.Term{1}, Scores: map[ontology.Term]float64{ontology.Term(1 + i%2): 1}})
	}
	p, half := trial.Performance(ontology.MF, 1), 1.96*math.Sqrt(0.25/400)
	Near(t, "low", p.Low, 0.5-half, 0.007)
	Near(t, "high", p.High, 0.5+half, 0.007)
}

func TestGainDrawsAProteinWithAllItsAspects(t *testing.T) {
	gain := func(aspects ...ontology.Aspect) validate.Gain {
		var better, worse validate.Trial
		for i := range 40 {
			for _, aspect := range aspects {
				c := validate.Case{Protein: fmt.Sprint(i), Aspect: aspect, Truth: []ontology.Term{1}, Scores: map[ontology.Term]float64{1: 1}}
				if better.Cases = append(better.Cases, c); i%2 == 0 {
					c.Scores = map[ontology.Term]float64{2: 1}
				}
				worse.Cases = append(worse.Cases, c)
			}
		}
		return Must(better.Gain(worse, 1))
	}
	one, three := gain(ontology.MF), gain(ontology.Aspects()...)
	Near(t, "the binomial interval's width", one.High-one.Low, 2*1.96*math.Sqrt(0.25/40), 0.04)
	Equal(t, "three copies are no more evidence", three, one)
	Contains(t, validate.Gain{Value: 0.01, Low: -0.01, High: 0.03}.Verdict(), "nothing measurable")
	Equal(t, "a clear gain", one.Verdict(), one.String())
}

// scramble gives a protein other terms of the same aspects.
func scramble(a *ontology.Annotations, p *ontology.Protein) {
	p.Annotations = slices.Clone(p.Annotations)
	for i, n := range p.Annotations {
		if info := a.Ontology.Terms[n.Term]; !info.Root {
			p.Annotations[i].Term = Must(a.Ontology.Find(info.ID[:len(info.ID)-2] + map[bool]string{true: "01", false: "00"}[info.ID[len(info.ID)-2:] == "00"]))
		}
	}
}

func TestNothingHiddenReachesTheModel(t *testing.T) {
	ctx := t.Context()
	g, model, old, later := synthetic(ctx)
	// This predictor peeks, which shows that the checks below can fail.
	peeking := func(at *ontology.Annotations) validate.Predictor {
		return validate.Predictor{Learn: func(ctx context.Context, _ *ontology.Annotations) (validate.Scorer, error) {
			return model.Learn(ctx, at)
		}}
	}
	scores := func(trial validate.Trial, protein string) (text string) {
		for _, c := range trial.Cases {
			if protein == "" || c.Protein == protein {
				text += fmt.Sprint(c.Protein, c.Scores)
			}
		}
		return text
	}
	hidden := Must(validate.CrossValidate(ctx, validate.Frequency(g), g, old, 2, 1)).Cases[0].Protein
	crossed := func(p validate.Predictor) string {
		return scores(Must(validate.CrossValidate(ctx, p, g, old, 2, 1)), hidden)
	}
	temporal := func(p validate.Predictor) string { return scores(Must(validate.Temporal(ctx, p, g, old, later)), "") }

	honest, leaky := temporal(model), temporal(peeking(later))
	for i := range later.Proteins {
		scramble(later, &later.Proteins[i])
	}
	Equal(t, "the later release changes the model's scores", temporal(model) != honest, false)
	Equal(t, "and a peeking predictor's", temporal(peeking(later)) != leaky, true)

	honest, leaky = crossed(model), crossed(peeking(old))
	scramble(old, old.Resolve(hidden))
	Equal(t, "a hidden protein's terms change its scores", crossed(model) != honest, false)
	Equal(t, "and a peeking predictor's", crossed(peeking(old)) != leaky, true)
}

func TestReferenceBaselines(t *testing.T) {
	ctx, g, h := t.Context(), PPI(t, "yeast2"), PPI(t, "human1")
	files := Must(data.GO(ctx, "go-basic", []string{"yeast-2005", "yeast", "human"}))
	for i, p := range []validate.Predictor{validate.Frequency(g), validate.NeighborVote(g), validate.BestHit(Must(data.Scores(ctx, "yeast2-human1", g, h)), files[2])} {
		trial := Must(validate.Temporal(ctx, p, g, files[0], files[1]))
		for j, aspect := range ontology.Aspects() {
			got := trial.Performance(aspect, 1)
			Equal(t, "targets", got.Targets, []int{205, 123, 37}[j])
			Near(t, fmt.Sprint(p.Name, " ", aspect), got.Fmax, [][]float64{{0.266, 0.297, 0.572}, {0.216, 0.266, 0.523}, {0.208, 0.144, 0.261}}[i][j], 0.01)
		}
	}
}

func TestAccuracyOnLaterExperiments(t *testing.T) {
	Data(t, "go")
	ctx := t.Context()
	c := data.Comparison{Left: data.Species{Network: "yeast2"}, Right: data.Species{Network: "human1"}, Scores: "yeast2-human1"}
	networks := Must(c.Networks(ctx))
	files := Must(data.GO(ctx, "go-basic", []string{"yeast-2005", "yeast-2011", "yeast", "human"}))
	model := validate.Model("model", Must(rank.FromCounterparts(Must(c.Counterparts(ctx)), networks)), files[3], rank.Options{Seed: 1})
	for i, least := range []float64{0.40, 0.46} {
		trial := Must(validate.Temporal(ctx, model, networks[0], files[i], files[2]))
		if fmax, gap := trial.MeanFmax(), trial.Reliability(0.2).ECE; fmax < least || gap > 0.08 {
			t.Errorf("from %s, mean Fmax is %.3f and the calibration error %.3f", files[i].Label, fmax, gap)
		}
	}
}

func Example() {
	ctx := context.Background()
	g, model, old, later := synthetic(ctx)
	ours, _ := validate.Temporal(ctx, model, g, old, later)
	baseline, _ := validate.Temporal(ctx, validate.Frequency(g), g, old, later)
	gain, _ := ours.Gain(baseline, 1)
	fmt.Println("better than term frequency:", gain.Low > 0)
	// Output: better than term frequency: true
}
