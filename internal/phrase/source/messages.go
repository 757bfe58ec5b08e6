package source

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"
)

// Use is some English at its place in the code.
type Use struct {
	English string
	Place   token.Position
}

// exemption marks English that no planner reads, or that is read back, and is followed by the reason.
// It holds for its line and the next. In a doc comment it holds for that declaration or package.
const exemption = "Not translated:"

var (
	// english matches two words, a word that waits to be joined to others, or a capitalised label.
	english = regexp.MustCompile(`\b[A-Za-z]{2,}[,.:]? [a-z]+\b|(^|%\w) [a-z]{2,}\b|\b[A-Z]?[a-z]{2,}:? ($|%)|^[A-Z][a-z]+[….:?]?$`)
	// forProgrammers matches the functions whose first argument no planner reads.
	forProgrammers = regexp.MustCompile(`^(panic|log\.\w+|regexp\.\w+)$`)
	// wordless matches a message that has nothing to translate.
	wordless = regexp.MustCompile(`^(%[a-z]|\s)*$`)
)

// Messages lists the constants that are a Text or an Error, or are given to Say or Errorf.
func (p Package) Messages() []Use {
	var found []Use
	for _, file := range p.files {
		p.inspect(file, func(message ast.Expr) { found = append(found, p.use(message)) }, func(ast.Node) bool { return true })
	}
	return slices.DeleteFunc(found, func(use Use) bool { return wordless.MatchString(use.English) })
}

// Strays lists the English literals that are no messages, and have no exemption.
func (p Package) Strays() []Use {
	if slices.ContainsFunc(p.files, func(file *ast.File) bool { return exempts(file.Doc) }) {
		return nil
	}
	var found []Use
	for _, file := range p.files {
		exemptLines, allowed := p.exemptLines(file), map[ast.Node]bool{}
		p.inspect(file, func(ast.Expr) {}, func(node ast.Node) bool {
			if allowed[node] || exemptLines[p.positions.Position(node.Pos()).Line] {
				return false
			}
			switch node := node.(type) {
			case *ast.CallExpr:
				if len(node.Args) > 0 && forProgrammers.MatchString(types.ExprString(node.Fun)) {
					allowed[node.Args[0]] = true
				}
			case *ast.BasicLit:
				if p.isConstant(node) && english.MatchString(p.use(node).English) {
					found = append(found, p.use(node))
				}
			}
			return true
		})
	}
	return found
}

// inspect tells of each message in a file, and visits every other node for as long as visit wants to go deeper.
func (p Package) inspect(file *ast.File, found func(message ast.Expr), visit func(ast.Node) bool) {
	said := map[ast.Node]bool{}
	ast.Inspect(file, func(node ast.Node) bool {
		if call, isCall := node.(*ast.CallExpr); isCall && p.says(call) {
			said[call.Args[0]] = true
		}
		if expression, _ := node.(ast.Expr); p.isConstant(expression) && (said[node] || p.isText(expression)) {
			found(expression)
			return false
		}
		return node != nil && visit(node)
	})
}

func (p Package) use(text ast.Expr) Use {
	return Use{constant.StringVal(p.info.Types[text].Value), p.positions.Position(text.Pos())}
}

func (p Package) isConstant(expression ast.Expr) bool {
	value := p.info.Types[expression].Value
	return value != nil && value.Kind() == constant.String
}

// says reports whether a call is one of Say or Errorf.
func (p Package) says(call *ast.CallExpr) bool {
	name, _ := call.Fun.(*ast.Ident)
	if qualified, isQualified := call.Fun.(*ast.SelectorExpr); isQualified {
		name = qualified.Sel
	}
	return len(call.Args) > 0 && isOfPhrase(p.info.Uses[name], "Say", "Errorf")
}

func (p Package) isText(expression ast.Expr) bool {
	named, isNamed := types.Unalias(p.info.Types[expression].Type).(*types.Named)
	return isNamed && isOfPhrase(named.Obj(), "Text", "Error")
}

func isOfPhrase(object types.Object, names ...string) bool {
	return object != nil && object.Pkg() != nil && object.Pkg().Name() == "phrase" && slices.Contains(names, object.Name())
}

func (p Package) exemptLines(file *ast.File) map[int]bool {
	lines := map[int]bool{}
	for _, comment := range file.Comments {
		if exempts(comment) {
			line := p.positions.Position(comment.End()).Line
			lines[line], lines[line+1] = true, true
		}
	}
	return lines
}

func exempts(comment *ast.CommentGroup) bool { return strings.Contains(comment.Text(), exemption) }
