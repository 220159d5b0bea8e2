; ModuleID = 'testdata/cases/flow/aliased_parameters.c'
source_filename = "testdata/cases/flow/aliased_parameters.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @write_both(ptr noundef %0, ptr noundef %1) #0 !dbg !16 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !22, !DIExpression(), !23)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !24, !DIExpression(), !25)
  %5 = load ptr, ptr %3, align 8, !dbg !26
  store ptr @a, ptr %5, align 8, !dbg !27
  %6 = load ptr, ptr %4, align 8, !dbg !28
  store ptr @b, ptr %6, align 8, !dbg !29
  %7 = load ptr, ptr %3, align 8, !dbg !30
  %8 = load ptr, ptr %7, align 8, !dbg !31
  ret ptr %8, !dbg !32
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !33 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !36, !DIExpression(), !37)
    #dbg_declare(ptr %2, !38, !DIExpression(), !39)
  %3 = call ptr @write_both(ptr noundef %1, ptr noundef %1), !dbg !40
  call void @MAYALIAS(ptr noundef %3, ptr noundef @b) #2, !dbg !41
  %4 = call ptr @write_both(ptr noundef %1, ptr noundef %2), !dbg !42
  call void @MAYALIAS(ptr noundef %4, ptr noundef @a) #2, !dbg !43
  %5 = load ptr, ptr %1, align 8, !dbg !44
  call void @NOALIAS(ptr noundef %5, ptr noundef @b) #2, !dbg !45
  ret i32 0, !dbg !46
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!8, !9, !10, !11, !12, !13, !14}
!llvm.ident = !{!15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/aliased_parameters.c", directory: ".", checksumkind: CSK_MD5, checksum: "22a94394064d6bb1931ca9672986002c")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "write_both", scope: !3, file: !3, line: 6, type: !17, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !20, !20}
!19 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!21 = !{}
!22 = !DILocalVariable(name: "x", arg: 1, scope: !16, file: !3, line: 6, type: !20)
!23 = !DILocation(line: 6, column: 28, scope: !16)
!24 = !DILocalVariable(name: "y", arg: 2, scope: !16, file: !3, line: 6, type: !20)
!25 = !DILocation(line: 6, column: 37, scope: !16)
!26 = !DILocation(line: 6, column: 43, scope: !16)
!27 = !DILocation(line: 6, column: 45, scope: !16)
!28 = !DILocation(line: 6, column: 52, scope: !16)
!29 = !DILocation(line: 6, column: 54, scope: !16)
!30 = !DILocation(line: 6, column: 68, scope: !16)
!31 = !DILocation(line: 6, column: 67, scope: !16)
!32 = !DILocation(line: 6, column: 60, scope: !16)
!33 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !34, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!34 = !DISubroutineType(types: !35)
!35 = !{!7}
!36 = !DILocalVariable(name: "p", scope: !33, file: !3, line: 9, type: !19)
!37 = !DILocation(line: 9, column: 8, scope: !33)
!38 = !DILocalVariable(name: "q", scope: !33, file: !3, line: 9, type: !19)
!39 = !DILocation(line: 9, column: 12, scope: !33)
!40 = !DILocation(line: 10, column: 12, scope: !33)
!41 = !DILocation(line: 10, column: 3, scope: !33)
!42 = !DILocation(line: 11, column: 12, scope: !33)
!43 = !DILocation(line: 11, column: 3, scope: !33)
!44 = !DILocation(line: 12, column: 11, scope: !33)
!45 = !DILocation(line: 12, column: 3, scope: !33)
!46 = !DILocation(line: 13, column: 1, scope: !33)
