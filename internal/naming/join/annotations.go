package join

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
)

// CheckAnnotations notes how the proteins' names resolve. It is an error if hardly any do.
func CheckAnnotations(ctx context.Context, a *ontology.Annotations, proteins []string) error {
	c, err := a.Cover(proteins)
	if err != nil || len(proteins) == 0 {
		return err
	}
	n := tell.Note{Severity: tell.Routine, Advice: tell.ListUnmatched}
	if 2*len(c.Resolved) < len(proteins) {
		n.Severity = tell.Notable
	}
	n.Text = fmt.Sprintf("%s: %d of %d names resolved, %d ambiguous, %d unresolved",
		a.Label, len(c.Resolved), len(proteins), len(c.Ambiguous), len(c.Unresolved))
	tell.Send(ctx, n)
	if tally := a.Tally(c.Resolved); tally[names.AsWritten] < len(c.Resolved) {
		tell.Detail(ctx, "%s: names joined: %v", a.Label, tally)
	}
	return nil
}
