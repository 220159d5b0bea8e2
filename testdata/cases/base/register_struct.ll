; ModuleID = 'testdata/cases/base/register_struct.c'
source_filename = "testdata/cases/base/register_struct.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.span = type { ptr, ptr }

@lo = dso_local global i32 0, align 4, !dbg !0
@hi = dso_local global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local { ptr, ptr } @make(ptr noundef %0, ptr noundef %1) #0 !dbg !16 {
  %3 = alloca %struct.span, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %4, align 8
    #dbg_declare(ptr %4, !25, !DIExpression(), !26)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !27, !DIExpression(), !28)
  %6 = getelementptr inbounds %struct.span, ptr %3, i32 0, i32 0, !dbg !29
  %7 = load ptr, ptr %4, align 8, !dbg !30
  store ptr %7, ptr %6, align 8, !dbg !29
  %8 = getelementptr inbounds %struct.span, ptr %3, i32 0, i32 1, !dbg !29
  %9 = load ptr, ptr %5, align 8, !dbg !31
  store ptr %9, ptr %8, align 8, !dbg !29
  %10 = load { ptr, ptr }, ptr %3, align 8, !dbg !32
  ret { ptr, ptr } %10, !dbg !32
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !33 {
  %1 = alloca %struct.span, align 8
    #dbg_declare(ptr %1, !36, !DIExpression(), !37)
  %2 = call { ptr, ptr } @make(ptr noundef @lo, ptr noundef @hi), !dbg !38
  %3 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 0, !dbg !38
  %4 = extractvalue { ptr, ptr } %2, 0, !dbg !38
  store ptr %4, ptr %3, align 8, !dbg !38
  %5 = getelementptr inbounds { ptr, ptr }, ptr %1, i32 0, i32 1, !dbg !38
  %6 = extractvalue { ptr, ptr } %2, 1, !dbg !38
  store ptr %6, ptr %5, align 8, !dbg !38
  %7 = getelementptr inbounds %struct.span, ptr %1, i32 0, i32 0, !dbg !39
  %8 = load ptr, ptr %7, align 8, !dbg !39
  call void @MAYALIAS(ptr noundef %8, ptr noundef @lo) #2, !dbg !40
  %9 = getelementptr inbounds %struct.span, ptr %1, i32 0, i32 1, !dbg !41
  %10 = load ptr, ptr %9, align 8, !dbg !41
  call void @MAYALIAS(ptr noundef %10, ptr noundef @hi) #2, !dbg !42
  %11 = getelementptr inbounds %struct.span, ptr %1, i32 0, i32 0, !dbg !43
  %12 = load ptr, ptr %11, align 8, !dbg !43
  call void @NOALIAS(ptr noundef %12, ptr noundef @hi) #2, !dbg !44
  ret i32 0, !dbg !45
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
!1 = distinct !DIGlobalVariable(name: "lo", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/register_struct.c", directory: ".", checksumkind: CSK_MD5, checksum: "58345da5e641edee7462207a0bf7a7f7")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "hi", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "make", scope: !3, file: !3, line: 7, type: !17, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !22, !22}
!19 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "span", file: !3, line: 4, size: 128, elements: !20)
!20 = !{!21, !23}
!21 = !DIDerivedType(tag: DW_TAG_member, name: "begin", scope: !19, file: !3, line: 4, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!23 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !19, file: !3, line: 4, baseType: !22, size: 64, offset: 64)
!24 = !{}
!25 = !DILocalVariable(name: "b", arg: 1, scope: !16, file: !3, line: 7, type: !22)
!26 = !DILocation(line: 7, column: 28, scope: !16)
!27 = !DILocalVariable(name: "e", arg: 2, scope: !16, file: !3, line: 7, type: !22)
!28 = !DILocation(line: 7, column: 36, scope: !16)
!29 = !DILocation(line: 7, column: 61, scope: !16)
!30 = !DILocation(line: 7, column: 62, scope: !16)
!31 = !DILocation(line: 7, column: 65, scope: !16)
!32 = !DILocation(line: 7, column: 41, scope: !16)
!33 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !34, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!34 = !DISubroutineType(types: !35)
!35 = !{!7}
!36 = !DILocalVariable(name: "s", scope: !33, file: !3, line: 10, type: !19)
!37 = !DILocation(line: 10, column: 15, scope: !33)
!38 = !DILocation(line: 10, column: 19, scope: !33)
!39 = !DILocation(line: 11, column: 14, scope: !33)
!40 = !DILocation(line: 11, column: 3, scope: !33)
!41 = !DILocation(line: 12, column: 14, scope: !33)
!42 = !DILocation(line: 12, column: 3, scope: !33)
!43 = !DILocation(line: 13, column: 13, scope: !33)
!44 = !DILocation(line: 13, column: 3, scope: !33)
!45 = !DILocation(line: 14, column: 1, scope: !33)
