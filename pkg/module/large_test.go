//go:build !race

// These take minutes under the race detector, and run no goroutine that the small tests do not.

package module_test

import (
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/module"
)

// From DIAMOND's table, which spares the search.
func TestYeastAndHuman(t *testing.T) {
	c := data.Compare("species:yeast", "species:human")
	c.Scores = Data(t, "../reference/yeast-human.m8.gz")
	counterparts, networks, err := c.Linked(t.Context())
	Check(t, err)
	r := Must(module.Find(t.Context(), counterparts, networks, module.Options{Samples: 1}))
	complexes, side, err := data.Complexes(t.Context(), "yeast-complexes", counterparts)
	Check(t, err)
	if a := r.Compare(side, complexes); side != 0 || a.Share() < 0.6 || a.Found < 170 {
		t.Errorf("side %d: %+v", side, a)
	}
}
