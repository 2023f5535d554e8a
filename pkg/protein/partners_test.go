package protein

import (
	"fmt"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestSpecificPartnersComeFirstAndHubsLast(t *testing.T) {
	edges := "p z p y y z p b b c b d b e p a"
	for i := range 100 {
		edges += fmt.Sprint(" a n", i)
	}
	var p Profile
	p.Name = "p"
	p.addPartners(Net(edges), func(name string) string { return name + "1" })
	Prints(t, "partners and hubs", []any{p.Neighbors, p.Hubs}, "[[y1 z1 b1 a1] [a1]]")
}
