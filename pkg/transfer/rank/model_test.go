package rank

import (
	"reflect"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/ontology"
)

func TestEveryOptionReachesTheModel(t *testing.T) {
	all := Options{AllTerms: true, Without: []Source{Neighbors}, Seed: 1, Experimental: true, Blind: true, Unseen: "fly", Taxon: &ontology.Taxon{}}
	inner := reflect.ValueOf(all.forModel())
	for field := range reflect.TypeFor[Options]().Fields() {
		Equal(t, field.Name+" is lost", inner.FieldByName(field.Name).IsZero(), false)
	}
}
