package counterpart

import (
	"context"
	_ "embed"
	"encoding/json"
	"sync"

	"github.com/graal-go/graal/internal/numeric/logistic"
)

// Weights are a logistic regression's, by the names of its inputs.
type Weights map[string]float64

// Apply returns the probability of each row.
func (w Weights) Apply(d Design) []float64 {
	weights, probabilities := w.of(d.Inputs), make([]float64, len(d.Values)/len(d.Inputs))
	for i := range probabilities {
		logOdds := 0.0
		for k, value := range d.Row(i) {
			logOdds += weights[k] * value
		}
		probabilities[i] = logistic.Sigmoid(logOdds)
	}
	return probabilities
}

func (w Weights) of(inputs []Input) []float64 {
	weights := make([]float64, len(inputs))
	for k, input := range inputs {
		weights[k] = w[input.Name]
	}
	return weights
}

// rate sets each pair's probabilities. The last inputs are those of the networks.
func (w *features) rate(weights Weights, inputs []Input, ofNetworks int) {
	ordered := weights.of(inputs)
	var s evidence
	for i := range w.Pairs {
		s = w.evidenceOf(i)
		logOdds := 0.0
		for k, input := range inputs {
			if k == len(inputs)-ofNetworks {
				w.Pairs[i].WithoutNetwork = logistic.Sigmoid(logOdds)
			}
			logOdds += ordered[k] * input.value(&s)
		}
		w.Pairs[i].Probability = logistic.Sigmoid(logOdds)
	}
}

// Rounds are the weights of the model's two rounds.
type Rounds struct {
	First  Weights `json:"first"`
	Second Weights `json:"second"`
}

// Model has rounds for each kind of problem.
type Model map[Kind]Rounds

// fitted is what pkg/match/fit writes.
//
//go:embed models.json
var fitted string

// All names the model that was fitted on all pairs of species.
const All = "all"

// Models returns the fitted models, by what they were fitted on.
var Models = sync.OnceValue(func() (models map[string]Model) {
	if err := json.Unmarshal([]byte(fitted), &models); err != nil {
		panic(err) // the file is a constant
	}
	return models
})

// Predict gives every pair its probabilities.
func (p *Problem) Predict(ctx context.Context, m Model) error {
	rounds := m[p.Kind]
	w, err := p.firstRound(ctx, rounds.First)
	if err != nil {
		return err
	}
	w.rate(rounds.Second, p.Kind.secondInputs(), len(p.Kind.networkInputs()))
	p.credit = p.deservedCredit()
	for i := range p.Pairs {
		p.Pairs[i].Probability *= p.credit
		p.Pairs[i].WithoutNetwork *= p.credit
	}
	return nil
}
