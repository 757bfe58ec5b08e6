// Package source finds the messages in the project's code, and the English that goes around package phrase.
//
// Not translated: only programmers read its words.
package source

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// Package is a package's files for every system, with their types.
type Package struct {
	files     []*ast.File
	positions *token.FileSet
	info      *types.Info
}

// listed is a package as go list tells of it.
type listed struct {
	ImportPath, Dir, Export           string
	GoFiles, CgoFiles, IgnoredGoFiles []string
	Module                            struct{ Main bool }
	DepOnly                           bool
}

func list(arguments ...string) ([]listed, error) {
	const fields = "-json=ImportPath,Dir,Export,GoFiles,CgoFiles,IgnoredGoFiles,Module,DepOnly"
	command := exec.Command("go", append([]string{"list", fields}, arguments...)...)
	command.Stderr = os.Stderr
	listing, err := command.Output()
	var packages []listed
	for decoder := json.NewDecoder(bytes.NewReader(listing)); err == nil && decoder.More(); {
		var p listed
		err = decoder.Decode(&p)
		packages = append(packages, p)
	}
	return packages, err
}

// loader type-checks the project's packages from source, so that none need be compiled. Libraries come as the compiler exports them.
type loader struct {
	positions *token.FileSet
	checked   map[string]*types.Package
	libraries types.Importer
}

func (l *loader) Import(path string) (*types.Package, error) {
	if p := l.checked[path]; p != nil {
		return p, nil
	}
	return l.libraries.Import(path)
}

// Load reads the packages that go list's patterns name, without their tests.
func Load(patterns ...string) ([]Package, error) {
	all, err := list(append([]string{"-deps"}, patterns...)...)
	if err != nil {
		return nil, err
	}
	l, err := newLoader(all)
	if err != nil {
		return nil, err
	}
	var packages []Package
	for _, entry := range all {
		if !entry.Module.Main {
			continue
		}
		p, err := l.load(entry)
		if err != nil {
			return nil, err
		}
		if !entry.DepOnly {
			packages = append(packages, p)
		}
	}
	return packages, nil
}

func newLoader(all []listed) (*loader, error) {
	arguments := []string{"-export"}
	for _, entry := range all {
		if !entry.Module.Main {
			arguments = append(arguments, entry.ImportPath)
		}
	}
	libraries, err := list(arguments...)
	exports := map[string]string{}
	for _, library := range libraries {
		exports[library.ImportPath] = library.Export
	}
	positions := token.NewFileSet()
	open := func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) }
	return &loader{positions, map[string]*types.Package{}, importer.ForCompiler(positions, "gc", open)}, err
}

func (l *loader) load(entry listed) (Package, error) {
	foreign := slices.DeleteFunc(entry.IgnoredGoFiles, func(name string) bool { return strings.HasSuffix(name, "_test.go") })
	var files []*ast.File
	for _, name := range slices.Concat(entry.GoFiles, entry.CgoFiles, foreign) {
		file, err := parser.ParseFile(l.positions, filepath.Join(entry.Dir, name), nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return Package{}, err
		}
		files = append(files, file)
	}
	p, err := l.check(entry, files)
	// C's names are unknown here, and the files of two systems declare the same. Messages get their types all the same.
	if err != nil && len(entry.CgoFiles)+len(foreign) == 0 {
		return p, fmt.Errorf("%s: %w", entry.ImportPath, err)
	}
	return p, nil
}

func (l *loader) check(entry listed, files []*ast.File) (p Package, err error) {
	p = Package{files, l.positions, &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}}}
	goOn := func(error) {}
	config := types.Config{Importer: l, FakeImportC: true, IgnoreFuncBodies: entry.DepOnly, Error: goOn}
	l.checked[entry.ImportPath], err = config.Check(entry.ImportPath, l.positions, files, p.info)
	return p, err
}
