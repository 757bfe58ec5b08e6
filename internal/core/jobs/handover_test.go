package jobs

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// handsOver matches the functions that run another on a different goroutine.
var handsOver = regexp.MustCompile(`^fyne\.Do|\.(AfterFunc|Go|DoFromGoroutine)$`)

func handOvers(file *ast.File) (found []token.Pos) {
	for node := range ast.Preorder(file) {
		_, isGo := node.(*ast.GoStmt)
		call, isCall := node.(*ast.CallExpr)
		if isGo || isCall && handsOver.MatchString(types.ExprString(call.Fun)) {
			found = append(found, node.Pos())
		}
	}
	return found
}

func TestEveryHandOverIsInThisPackage(t *testing.T) {
	files, own := token.NewFileSet(), 0
	check := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		if err != nil {
			return err
		}
		for _, at := range handOvers(file) {
			if file.Name.Name == "jobs" {
				own++
			} else {
				t.Errorf("%v hands work to another goroutine. Use package jobs.", files.Position(at))
			}
		}
		return nil
	}
	for _, root := range []string{"..", "../../../gui", "../../../main.go"} {
		if err := filepath.WalkDir(root, check); err != nil {
			t.Fatal(err)
		}
	}
	if own == 0 {
		t.Error("not even this package's own hand-overs were found")
	}
}
