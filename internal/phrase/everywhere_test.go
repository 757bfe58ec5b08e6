package phrase

import (
	"bytes"
	"encoding/json"
	"flag"
	"go/ast"
	"go/constant"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var patterns = flag.String("packages", "cellwright/...", "the packages whose messages are checked")

// exemption marks English that no planner reads, or that is read back, and is followed by the reason.
// It holds for its line and the next. In a doc comment it holds for that declaration or package.
const exemption = "Not translated:"

var (
	// english matches two words, a word that waits to be joined to others, or a capitalised label.
	english = regexp.MustCompile(`\b[A-Za-z]{2,}[,.:]? [a-z]+\b|(^|%\w) [a-z]{2,}\b|\b[A-Z]?[a-z]{2,}:? ($|%)|^[A-Z][a-z]+[….:?]?$`)
	// takesEnglish matches the functions whose first argument may be English.
	takesEnglish = regexp.MustCompile(`^((phrase\.)?(Say|Errorf)|panic|log\.\w+|regexp\.\w+)$`)
)

func TestEveryMessagePassesThroughThisPackage(t *testing.T) {
	files := token.NewFileSet()
	for _, p := range load(t, files) {
		for _, stray := range p.strays(files) {
			t.Errorf("%v: %s", files.Position(stray.Pos()), p.Types[stray].Value)
		}
	}
}

func TestStrayMessagesAreFound(t *testing.T) {
	const source = `package phrase
type Text string
func Say(string, ...any) string { return "" }
const label Text = "Some label"
const header = "Least size" // Not translated: it is read back.

func f(name string) []string {
	return []string{Say("No cell has %s.", name), "json", "Cancel", name + " and " + name, Say("%s", "No cell")}
}`
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "", source, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	p := check(t, files, nil, file)
	var found []string
	for _, stray := range p.strays(files) {
		found = append(found, constant.StringVal(p.Types[stray].Value))
	}
	if want := []string{"Cancel", " and ", "No cell"}; !slices.Equal(found, want) {
		t.Errorf("found %q, want %q", found, want)
	}
}

type checked struct {
	files []*ast.File
	*types.Info
}

// load type-checks the packages from source, against the compiler's export data.
func load(t *testing.T, files *token.FileSet) []checked {
	type listed struct {
		ImportPath, Dir, Export string
		GoFiles, CgoFiles       []string
		DepOnly                 bool
	}
	list := exec.Command("go", append([]string{"list", "-export", "-deps", "-json"}, strings.Fields(*patterns)...)...)
	list.Stderr = os.Stderr
	listing, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	exports := map[string]string{}
	imports := importer.ForCompiler(files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	var packages []checked
	for decoder := json.NewDecoder(bytes.NewReader(listing)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		exports[p.ImportPath] = p.Export
		if p.DepOnly || len(p.CgoFiles) > 0 {
			continue
		}
		var parsed []*ast.File
		for _, name := range p.GoFiles {
			file, err := parser.ParseFile(files, filepath.Join(p.Dir, name), nil, parser.ParseComments)
			if err != nil {
				t.Fatal(err)
			}
			parsed = append(parsed, file)
		}
		packages = append(packages, check(t, files, imports, parsed...))
	}
	return packages
}

func check(t *testing.T, files *token.FileSet, imports types.Importer, parsed ...*ast.File) checked {
	p := checked{parsed, &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}}
	if _, err := (&types.Config{Importer: imports}).Check("", files, parsed, p.Info); err != nil {
		t.Fatal(err)
	}
	return p
}

// strays lists the English literals that are neither a Text nor given to this package.
func (p checked) strays(files *token.FileSet) []ast.Expr {
	if slices.ContainsFunc(p.files, func(file *ast.File) bool { return exempts(file.Doc) }) {
		return nil
	}
	var found []ast.Expr
	for _, file := range p.files {
		exemptLines, allowed := map[int]bool{}, map[ast.Node]bool{}
		for _, comment := range file.Comments {
			if exempts(comment) {
				line := files.Position(comment.End()).Line
				exemptLines[line], exemptLines[line+1] = true, true
			}
		}
		ast.Inspect(file, func(node ast.Node) bool {
			if node == nil || allowed[node] || exemptLines[files.Position(node.Pos()).Line] {
				return false
			}
			expression, _ := node.(ast.Expr)
			if p.isText(expression) {
				return false
			}
			switch node := node.(type) {
			case *ast.CallExpr:
				if len(node.Args) > 0 && takesEnglish.MatchString(types.ExprString(node.Fun)) {
					allowed[node.Args[0]] = true
				}
			case *ast.BasicLit:
				value := p.Types[node].Value
				if value != nil && value.Kind() == constant.String && english.MatchString(constant.StringVal(value)) {
					found = append(found, node)
				}
			}
			return true
		})
	}
	return found
}

// isText reports whether an expression is a constant Text or Error.
func (p checked) isText(expression ast.Expr) bool {
	named, isNamed := types.Unalias(p.Types[expression].Type).(*types.Named)
	return isNamed && p.Types[expression].Value != nil && named.Obj().Pkg().Name() == "phrase"
}

func exempts(comment *ast.CommentGroup) bool { return strings.Contains(comment.Text(), exemption) }
