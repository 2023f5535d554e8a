package compare

import (
	"reflect"
	"testing"

	"github.com/graal-go/graal/pkg/protein"
)

func TestAKeptProfileHasEveryField(t *testing.T) {
	isKeptApart := map[string]bool{"Networks": true, "Counterparts": true, "Further": true}
	isKeptApart["Residues"] = true // they are the question, and are added to the answer afterwards
	for field := range reflect.TypeFor[protein.Profile]().Fields() {
		if _, isKept := reflect.TypeFor[keptProfile]().FieldByName(field.Name); !isKept && !isKeptApart[field.Name] {
			t.Errorf("a profile from the cache would lack its %s", field.Name)
		}
	}
}
