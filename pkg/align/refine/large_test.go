//go:build !race

// These take minutes under the race detector, and run no goroutine that the small tests do not.

package refine

import (
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
)

// At this size the relaxation has its fewest steps, and the linear assignment is cut short.
func TestRecoversACopyOfOverFourThousandNodes(t *testing.T) {
	g := Random(4100, 0.002, 1)
	h, truth := g.Shuffled(2)
	plan := Must(newProblem(Method{}, align.NewProblem(g, h))).newPlan(efforts[0])
	if plan.effort.relaxSteps != efforts[0].relaxSteps/5 || plan.reach >= 64 {
		t.Fatalf("the plan is not that of a large problem: %+v", plan)
	}
	Near(t, "node correctness", Must(align.Run(t.Context(), Method{Effort: 1}, g, h, 1)).NodeCorrectness(truth), 1, 0.01)
}
