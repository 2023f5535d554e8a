// Command fit fits the weights of package match on four pairs of species, and judges each pair
// with the model that saw only the others. See docs/methods/match.md.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
)

var (
	reference = flag.String("reference", filepath.Join(os.Getenv("GRAAL_DATA"), "..", "reference"),
		"the directory with the yeasts' orthologs and DIAMOND tables, such as pombe-yeast.orthologs.tsv and pombe-yeast.m8.gz")
	out = flag.String("out", "", "write the models here, and judge nothing: pkg/match/internal/counterpart/models.json")
)

func main() {
	flag.Parse()
	if err := run(job.With(context.Background(), job.Settings{Cache: data.CacheDir()})); err != nil {
		fmt.Fprintln(os.Stderr, "fit:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) error {
	var studies []*study
	for _, pair := range speciesPairs() {
		s, err := loadStudy(ctx, pair)
		if err != nil {
			return err
		}
		studies = append(studies, s)
	}
	if *out != "" {
		return writeModels(ctx, studies)
	}
	for i, s := range studies {
		others := slices.Delete(slices.Clone(studies), i, i+1)
		if err := s.judge(ctx, others); err != nil {
			return err
		}
	}
	return nil
}

// writeModels also fits on the first two studies, alone and together, which match.Options.FittedOn can ask for.
func writeModels(ctx context.Context, studies []*study) error {
	names := []string{counterpart.All, "both", studies[0].name, studies[1].name}
	seen := [][]*study{studies, studies[:2], studies[:1], studies[1:2]}
	fitted, err := work.Map(ctx, "", len(names), func(ctx context.Context, i int) (counterpart.Model, error) {
		return fitModel(ctx, seen[i])
	})
	if err != nil {
		return err
	}
	models := map[string]counterpart.Model{}
	for i, name := range names {
		models[name] = fitted[i]
	}
	text, err := json.MarshalIndent(models, "", "  ")
	if err != nil {
		return err
	}
	return atomicfile.Bytes(*out, append(text, '\n'))
}
