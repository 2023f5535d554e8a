package compare

import (
	"context"

	"github.com/graal-go/graal/internal/naming/sieve"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
)

func parseConditions(texts []string) (conditions []sieve.Condition, err error) {
	for _, text := range texts {
		c, err := sieve.Parse(text)
		if err != nil {
			return nil, err
		}
		conditions = append(conditions, c)
	}
	return conditions, nil
}

// hitsOf filters a table. A table of all the genes that were tested is also the background, unless one is given.
func hitsOf(ctx context.Context, table, background names.List, conditions []sieve.Condition, speciesGenes int) (names.List, names.List, error) {
	hits, err := sieve.Keep(table, conditions)
	if err != nil {
		return hits, background, err
	}
	tests, isUnfiltered := sieve.Unfiltered(table)
	if conditions != nil {
		tell.Notice(ctx, "%s: %d of its %d rows meet the conditions", table.Label, len(hits.Names), len(table.Names))
	} else if isUnfiltered {
		tell.Warning(ctx, "%s: only %d of its %d rows have a %s below 0.05, so it looks like a whole table of results and not a list of hits; "+
			"filter it with List.Where, as in '%[4]s<0.05'", table.Label, tests.Significant, len(table.Names), tests.Heading)
	}
	const manyGenes = 1000
	if isUnfiltered && background.Names == nil && len(tests.Tested.Names) >= min(manyGenes, speciesGenes/5) {
		background = tests.Tested
		tell.Notice(ctx, "%s: the background is the genes that have a p-value in this table", table.Label)
	}
	if heading, groups := sieve.Groups(hits); groups != nil {
		tell.Warning(ctx, "%s: the column %q has %d values, whose genes are pooled into one list; choose one with List.Where, as in '%[2]s=%[4]s'",
			table.Label, heading, len(groups), groups[len(groups)-1])
	}
	return hits, background, nil
}
