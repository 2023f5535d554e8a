// Package compare is the place to start: name some species or networks, and ask each question in one call.
//
//	ctx := job.With(context.Background(), job.Settings{Cache: data.CacheDir()})
//	c := compare.Species("demo-a", "demo-b")
//	profiles, err := c.Protein(ctx, "gen001")
//	if err != nil {
//		log.Fatal(err)
//	}
//	err = page.WriteText(os.Stdout, profiles)
//
// The context carries the cache, and hears of progress and of what was assumed in your files. In a notebook, ctx is
// already there, and nb.Show displays any answer.
//
// # Naming the species
//
// [Species] takes names such as "yeast" or "Mus musculus", whose data is downloaded once, and the files of networks or of
// sequences. The species "demo-a" and "demo-b" are made up, and need no download. [FromFiles] takes several files for each
// species, such as a network with its sequences and annotations. The settings are in a Comparison's field Options.
//
// # The questions
//
//   - Which node of one network is which node of the other? [Comparison.Align], with the method "probable".
//   - Which protein of the other species is the ortholog of mine? [Comparison.Counterparts].
//   - What might this protein do? [Comparison.Protein], or [Comparison.Sequence] for a pasted sequence.
//   - Which proteins may have this GO term? [Comparison.Term]. [Comparison.Terms] ranks terms for all unknown proteins.
//   - What do the genes of my list share? [Comparison.Set], or [Comparison.SetOf] for a file and a background.
//   - Which complexes do two species share? [Comparison.Modules].
//   - Which proteins correspond across many species? [Comparison.Groups].
//
// Each method loads only what it needs. A protein may go by any of its names, in any case, and "yeast:RAD17" asks one
// species alone.
//
// # Using an answer
//
// Package table turns an answer into a data frame or a workbook, package figure draws it, and package page writes a
// protein's or a list's page. docs/README.md is the index of the manual.
package compare
