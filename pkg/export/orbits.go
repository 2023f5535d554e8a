package export

import (
	"context"
	"io"
	"strconv"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
)

// Orbits writes ndump2: for each node its name and its counts, separated by spaces.
func Orbits(ctx context.Context, w io.Writer, g *network.Network, signatures []graphlet.Signature) error {
	// Printing the digits takes a good part of counting's time, so it is parallel too.
	const chunk = 256
	texts := make([][]byte, 8*work.Threads(ctx))
	for first := 0; first < len(signatures); first += chunk * len(texts) {
		count := min(chunk*len(texts), len(signatures)-first)
		err := work.Chunks(ctx, count, chunk, func(_, lo, hi int) {
			text := texts[lo/chunk][:0]
			for v := first + lo; v < first+hi; v++ {
				text = append(text, g.Name(v)...)
				for _, n := range &signatures[v] {
					text = strconv.AppendUint(append(text, ' '), n, 10)
				}
				text = append(text, '\n')
			}
			texts[lo/chunk] = text
		})
		for i := 0; err == nil && i*chunk < count; i++ {
			_, err = w.Write(texts[i])
		}
		if err != nil {
			return err
		}
	}
	return nil
}
