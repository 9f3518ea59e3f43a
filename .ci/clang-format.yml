BasedOnStyle: LLVM
IndentWidth: 4
AccessModifierOffset: -4
ColumnLimit: 100
BreakBeforeBraces: Custom
AllowShortFunctionsOnASingleLine: Inline
AlwaysBreakTemplateDeclarations: Yes
SortIncludes: Never
ForEachMacros: [FOR_EACH_KIND]
BraceWrapping: {AfterFunction: true}
