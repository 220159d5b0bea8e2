; ModuleID = 'testdata/cases/gaps/real_symbol.c'
source_filename = "testdata/cases/gaps/real_symbol.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@text = dso_local global [2 x i8] c"a\00", align 1, !dbg !0
@inner = dso_local global [2 x i8] c"a\00", align 1, !dbg !5
@seen = dso_local global ptr null, align 8, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @__wrap_strchr(ptr noundef %0, i32 noundef %1) #0 !dbg !23 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !29, !DIExpression(), !30)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !31, !DIExpression(), !32)
  %5 = load ptr, ptr %3, align 8, !dbg !33
  store ptr %5, ptr @seen, align 8, !dbg !34
  %6 = load i32, ptr %4, align 4, !dbg !35
  %7 = call ptr @__real_strchr(ptr noundef @inner, i32 noundef %6) #3, !dbg !36
  ret ptr %7, !dbg !37
}

declare ptr @__real_strchr(ptr noundef, i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !38 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !41, !DIExpression(), !42)
  %2 = call ptr @strchr(ptr noundef @text, i32 noundef 97) #4, !dbg !43
  store ptr %2, ptr %1, align 8, !dbg !42
  %3 = load ptr, ptr %1, align 8, !dbg !44
  call void @MAYALIAS(ptr noundef %3, ptr noundef @inner) #5, !dbg !45
  %4 = load ptr, ptr @seen, align 8, !dbg !46
  call void @MAYALIAS(ptr noundef %4, ptr noundef @text) #5, !dbg !47
  %5 = load ptr, ptr %1, align 8, !dbg !48
  call void @NOALIAS(ptr noundef %5, ptr noundef @text) #5, !dbg !49
  %6 = load ptr, ptr @seen, align 8, !dbg !50
  call void @NOALIAS(ptr noundef %6, ptr noundef @inner) #5, !dbg !51
  ret i32 0, !dbg !52
}

; Function Attrs: nounwind willreturn memory(read)
declare ptr @strchr(ptr noundef, i32 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nobuiltin "no-builtins" }
attributes #4 = { nobuiltin nounwind willreturn memory(read) "no-builtins" }
attributes #5 = { nobuiltin nomerge "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!15, !16, !17, !18, !19, !20, !21}
!llvm.ident = !{!22}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "text", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/real_symbol.c", directory: ".", checksumkind: CSK_MD5, checksum: "8020b7432ec69aa808bf20b51ece491d")
!4 = !{!0, !5, !11}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "inner", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 16, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 2)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 6, type: !13, isLocal: false, isDefinition: true)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!15 = !{i32 7, !"Dwarf Version", i32 5}
!16 = !{i32 2, !"Debug Info Version", i32 3}
!17 = !{i32 1, !"wchar_size", i32 4}
!18 = !{i32 8, !"PIC Level", i32 2}
!19 = !{i32 7, !"PIE Level", i32 2}
!20 = !{i32 7, !"uwtable", i32 2}
!21 = !{i32 7, !"frame-pointer", i32 2}
!22 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!23 = distinct !DISubprogram(name: "__wrap_strchr", scope: !3, file: !3, line: 8, type: !24, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!24 = !DISubroutineType(types: !25)
!25 = !{!26, !13, !27}
!26 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!27 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!28 = !{}
!29 = !DILocalVariable(name: "s", arg: 1, scope: !23, file: !3, line: 8, type: !13)
!30 = !DILocation(line: 8, column: 33, scope: !23)
!31 = !DILocalVariable(name: "c", arg: 2, scope: !23, file: !3, line: 8, type: !27)
!32 = !DILocation(line: 8, column: 40, scope: !23)
!33 = !DILocation(line: 8, column: 52, scope: !23)
!34 = !DILocation(line: 8, column: 50, scope: !23)
!35 = !DILocation(line: 8, column: 83, scope: !23)
!36 = !DILocation(line: 8, column: 62, scope: !23)
!37 = !DILocation(line: 8, column: 55, scope: !23)
!38 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !39, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !28)
!39 = !DISubroutineType(types: !40)
!40 = !{!27}
!41 = !DILocalVariable(name: "found", scope: !38, file: !3, line: 10, type: !26)
!42 = !DILocation(line: 10, column: 9, scope: !38)
!43 = !DILocation(line: 10, column: 17, scope: !38)
!44 = !DILocation(line: 11, column: 12, scope: !38)
!45 = !DILocation(line: 11, column: 3, scope: !38)
!46 = !DILocation(line: 12, column: 12, scope: !38)
!47 = !DILocation(line: 12, column: 3, scope: !38)
!48 = !DILocation(line: 13, column: 11, scope: !38)
!49 = !DILocation(line: 13, column: 3, scope: !38)
!50 = !DILocation(line: 14, column: 11, scope: !38)
!51 = !DILocation(line: 14, column: 3, scope: !38)
!52 = !DILocation(line: 15, column: 1, scope: !38)
