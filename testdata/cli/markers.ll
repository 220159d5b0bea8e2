; ModuleID = 'testdata/cli/markers.c'
source_filename = "testdata/cli/markers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !10 {
  %1 = alloca i32, align 4
  %2 = alloca i32, align 4
  %3 = alloca [2 x ptr], align 16
  %4 = alloca %struct.pair, align 8
    #dbg_declare(ptr %1, !15, !DIExpression(), !16)
    #dbg_declare(ptr %2, !17, !DIExpression(), !18)
    #dbg_declare(ptr %3, !19, !DIExpression(), !24)
  store ptr %1, ptr %3, align 8, !dbg !25
  %5 = getelementptr inbounds ptr, ptr %3, i64 1, !dbg !25
  store ptr %2, ptr %5, align 8, !dbg !25
    #dbg_declare(ptr %4, !26, !DIExpression(), !31)
  %6 = getelementptr inbounds %struct.pair, ptr %4, i32 0, i32 0, !dbg !32
  store ptr %1, ptr %6, align 8, !dbg !32
  %7 = getelementptr inbounds %struct.pair, ptr %4, i32 0, i32 1, !dbg !32
  store ptr %2, ptr %7, align 8, !dbg !32
  %8 = getelementptr inbounds %struct.pair, ptr %4, i32 0, i32 0, !dbg !33
  %9 = load ptr, ptr %8, align 8, !dbg !33
  call void @MAYALIAS(ptr noundef %9, ptr noundef %1), !dbg !34
  %10 = getelementptr inbounds %struct.pair, ptr %4, i32 0, i32 0, !dbg !35
  %11 = load ptr, ptr %10, align 8, !dbg !35
  %12 = getelementptr inbounds %struct.pair, ptr %4, i32 0, i32 1, !dbg !36
  %13 = load ptr, ptr %12, align 8, !dbg !36
  call void @NOALIAS(ptr noundef %11, ptr noundef %13), !dbg !37
  %14 = getelementptr inbounds [2 x ptr], ptr %3, i64 0, i64 0, !dbg !38
  %15 = load ptr, ptr %14, align 16, !dbg !38
  %16 = getelementptr inbounds [2 x ptr], ptr %3, i64 0, i64 1, !dbg !39
  %17 = load ptr, ptr %16, align 8, !dbg !39
  call void @EXPECTEDFAIL_NOALIAS(ptr noundef %15, ptr noundef %17), !dbg !40
  ret i32 0, !dbg !41
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

declare void @EXPECTEDFAIL_NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.ident = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "testdata/cli/markers.c", directory: ".", checksumkind: CSK_MD5, checksum: "5a9c19500bee5d08d72768454cf957a0")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!10 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 7, type: !11, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !14)
!11 = !DISubroutineType(types: !12)
!12 = !{!13}
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !{}
!15 = !DILocalVariable(name: "a", scope: !10, file: !1, line: 8, type: !13)
!16 = !DILocation(line: 8, column: 6, scope: !10)
!17 = !DILocalVariable(name: "b", scope: !10, file: !1, line: 8, type: !13)
!18 = !DILocation(line: 8, column: 9, scope: !10)
!19 = !DILocalVariable(name: "cells", scope: !10, file: !1, line: 8, type: !20)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 128, elements: !22)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!22 = !{!23}
!23 = !DISubrange(count: 2)
!24 = !DILocation(line: 8, column: 13, scope: !10)
!25 = !DILocation(line: 8, column: 24, scope: !10)
!26 = !DILocalVariable(name: "pair", scope: !10, file: !1, line: 9, type: !27)
!27 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !1, line: 3, size: 128, elements: !28)
!28 = !{!29, !30}
!29 = !DIDerivedType(tag: DW_TAG_member, name: "first", scope: !27, file: !1, line: 4, baseType: !21, size: 64)
!30 = !DIDerivedType(tag: DW_TAG_member, name: "second", scope: !27, file: !1, line: 4, baseType: !21, size: 64, offset: 64)
!31 = !DILocation(line: 9, column: 14, scope: !10)
!32 = !DILocation(line: 9, column: 21, scope: !10)
!33 = !DILocation(line: 10, column: 16, scope: !10)
!34 = !DILocation(line: 10, column: 2, scope: !10)
!35 = !DILocation(line: 11, column: 15, scope: !10)
!36 = !DILocation(line: 11, column: 27, scope: !10)
!37 = !DILocation(line: 11, column: 2, scope: !10)
!38 = !DILocation(line: 12, column: 23, scope: !10)
!39 = !DILocation(line: 12, column: 33, scope: !10)
!40 = !DILocation(line: 12, column: 2, scope: !10)
!41 = !DILocation(line: 13, column: 1, scope: !10)
