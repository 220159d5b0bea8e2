; ModuleID = 'testdata/cases/types/namesakes/main.c'
source_filename = "testdata/cases/types/namesakes/main.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.entry = type { ptr, [8 x i8] }

@x = dso_local global i32 0, align 4, !dbg !0
@found = dso_local global ptr null, align 8, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !17 {
  call void @insert(ptr noundef @x), !dbg !20
  call void @each(ptr noundef @note), !dbg !21
  %1 = load ptr, ptr @found, align 8, !dbg !22
  call void @MAYALIAS(ptr noundef %1, ptr noundef @x) #2, !dbg !23
  ret i32 0, !dbg !24
}

declare void @insert(ptr noundef) #1

declare void @each(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @note(ptr noundef %0) #0 !dbg !25 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !38, !DIExpression(), !39)
  %3 = load ptr, ptr %2, align 8, !dbg !40
  %4 = getelementptr inbounds %struct.entry, ptr %3, i32 0, i32 0, !dbg !41
  %5 = load ptr, ptr %4, align 8, !dbg !41
  store ptr %5, ptr @found, align 8, !dbg !42
  ret void, !dbg !43
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "x", scope: !2, file: !3, line: 8, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/namesakes/main.c", directory: ".", checksumkind: CSK_MD5, checksum: "64cc5a32da59ddac298159635e168758")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "found", scope: !2, file: !3, line: 9, type: !7, isLocal: false, isDefinition: true)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !18, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!18 = !DISubroutineType(types: !19)
!19 = !{!8}
!20 = !DILocation(line: 12, column: 3, scope: !17)
!21 = !DILocation(line: 13, column: 3, scope: !17)
!22 = !DILocation(line: 14, column: 12, scope: !17)
!23 = !DILocation(line: 14, column: 3, scope: !17)
!24 = !DILocation(line: 15, column: 1, scope: !17)
!25 = distinct !DISubprogram(name: "note", scope: !3, file: !3, line: 10, type: !26, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !37)
!26 = !DISubroutineType(types: !27)
!27 = !{null, !28}
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !29, size: 64)
!29 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "entry", file: !3, line: 4, size: 128, elements: !30)
!30 = !{!31, !32}
!31 = !DIDerivedType(tag: DW_TAG_member, name: "number", scope: !29, file: !3, line: 4, baseType: !7, size: 64)
!32 = !DIDerivedType(tag: DW_TAG_member, name: "hidden", scope: !29, file: !3, line: 4, baseType: !33, size: 64, offset: 64)
!33 = !DICompositeType(tag: DW_TAG_array_type, baseType: !34, size: 64, elements: !35)
!34 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!35 = !{!36}
!36 = !DISubrange(count: 8)
!37 = !{}
!38 = !DILocalVariable(name: "e", arg: 1, scope: !25, file: !3, line: 10, type: !28)
!39 = !DILocation(line: 10, column: 32, scope: !25)
!40 = !DILocation(line: 10, column: 45, scope: !25)
!41 = !DILocation(line: 10, column: 48, scope: !25)
!42 = !DILocation(line: 10, column: 43, scope: !25)
!43 = !DILocation(line: 10, column: 56, scope: !25)
