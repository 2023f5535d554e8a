package notebook

import (
	"os"
	"sync"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/sources/synthetic"
)

// banner says that data is made up once a cell has read some, and not before: a notebook that chose the
// synthetic study may have been edited to read the user's files instead.
type banner struct {
	mu               sync.Mutex
	madeUp, ownFiles bool // what this cell has read
}

var cellBanner banner

func introduce(s data.Study) {
	if !s.Synthetic {
		paragraph("graal-study", "", "This page uses the real data.")
		return
	}
	text := "SYNTHETIC DATA: the species and annotations whose names start with synth- are made up, and say nothing about the paper. " +
		"For the real data, go online or set GRAAL_DATA (for KEGG, also GRAAL_KEGG=academic), and use STUDY=paper."
	if s.Why != "" {
		text += " Why: " + s.Why + "."
	}
	cellBanner.mu.Lock()
	defer cellBanner.mu.Unlock()
	if pending := kernelFile("banner"); pending != "" && !cellBanner.madeUp {
		Check(atomicfile.Disposable(pending, []byte(text)))
	} else {
		showBanner(text)
	}
}

func showBanner(text string) {
	paragraph("graal-synthetic", "border:2px solid #d55e00;padding:8px 10px", text)
	if shown := kernelFile("banner-shown"); shown != "" {
		Check(atomicfile.Disposable(shown, nil))
	}
}

// read shows the pending banner at the first made-up input, and marks a later cell that reads the user's files.
func (b *banner) read(name string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if info, err := os.Stat(name); err == nil && !info.IsDir() || !synthetic.Has(name) {
		if _, err := os.Stat(kernelFile("banner-shown")); err == nil && !b.ownFiles {
			b.ownFiles = true
			paragraph("graal-own", "border:2px solid #009e73;padding:8px 10px", "OWN FILES: this cell reads "+name+", which is no part of the synthetic study.")
		}
		return
	}
	b.madeUp = true
	if text, err := os.ReadFile(kernelFile("banner")); err == nil {
		Check(os.Remove(kernelFile("banner")))
		showBanner(string(text))
	}
}
