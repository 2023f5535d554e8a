// Command dist packs the source, and the command built for $DIST_GOOS and $DIST_GOARCH, into one
// archive under dist/. The Makefile calls it from the top of the checkout.
package main

import (
	"archive/tar"
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/version"
)

func main() {
	if err := pack(); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func pack() error {
	listed, err := exec.Command("git", "ls-files", "-z").Output()
	if err != nil || len(listed) == 0 {
		return errors.New("an archive is made from a git checkout, and needs git")
	}
	system, architecture := cmp.Or(os.Getenv("DIST_GOOS"), runtime.GOOS), cmp.Or(os.Getenv("DIST_GOARCH"), runtime.GOARCH)
	binary := "graal"
	if system == "windows" {
		binary += ".exe"
	}
	built := filepath.Join("dist", binary)
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s", "-o", built, "./cmd/graal")
	build.Env, build.Stderr = append(os.Environ(), "GOOS="+system, "GOARCH="+architecture), os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	defer os.Remove(built)
	top := "graal-" + version.Number
	archive := filepath.Join("dist", fmt.Sprintf("%s-%s-%s.tar.gz", top, system, architecture))
	fmt.Println(archive)
	return atomicfile.Write(archive, func(w io.Writer) error {
		packed := gzip.NewWriter(w)
		files := tar.NewWriter(packed)
		err := add(files, built, top+"/"+binary)
		for _, path := range strings.Split(strings.TrimSuffix(string(listed), "\x00"), "\x00") {
			err = errors.Join(err, add(files, path, top+"/"+path))
		}
		return errors.Join(err, files.Close(), packed.Close())
	})
}

func add(files *tar.Writer, path, name string) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	content, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if err := files.WriteHeader(&tar.Header{Name: name, Mode: int64(info.Mode().Perm()), Size: int64(len(content)), ModTime: info.ModTime()}); err != nil {
		return err
	}
	_, err = files.Write(content)
	return err
}
