package graphlet_test

import (
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/graphlet"
)

func TestOnlyADenseNetworkIsWarnedOfBeforeTheLongPass(t *testing.T) {
	ctx, notes := Listening(t)
	Must(graphlet.Count(ctx, Random(60, 1, 1)))
	Equal(t, "notes on a small one", notes(), "")

	g := Random(700, 1, 1)
	_, err := graphlet.Count(CancelAt(ctx, "orbits of "+g.Label(), 0), g)
	Fails(t, err, "cancel")
	Contains(t, notes(), "so dense", "minutes on one core", "Options.MinScore")
}
