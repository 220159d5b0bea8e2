; ModuleID = 'testdata/cases/base/unknown_external.c'
source_filename = "testdata/cases/base/unknown_external.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@data = internal global i32 0, align 4, !dbg !0
@private_cell = internal global i32 0, align 4, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !16 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !20, !DIExpression(), !22)
  %2 = call ptr @vendor_run(ptr noundef @callback, ptr noundef @data), !dbg !23
  store ptr %2, ptr %1, align 8, !dbg !22
  %3 = load ptr, ptr %1, align 8, !dbg !24
  call void @MAYALIAS(ptr noundef %3, ptr noundef @data) #2, !dbg !25
  %4 = load ptr, ptr %1, align 8, !dbg !26
  call void @NOALIAS(ptr noundef %4, ptr noundef @private_cell) #2, !dbg !27
  ret i32 0, !dbg !28
}

declare ptr @vendor_run(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @callback(ptr noundef %0) #0 !dbg !29 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !32, !DIExpression(), !33)
  %3 = load ptr, ptr %2, align 8, !dbg !34
  call void @MAYALIAS(ptr noundef %3, ptr noundef @data) #2, !dbg !35
  %4 = load ptr, ptr %2, align 8, !dbg !36
  ret ptr %4, !dbg !37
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
!1 = distinct !DIGlobalVariable(name: "data", scope: !2, file: !3, line: 10, type: !7, isLocal: true, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/unknown_external.c", directory: ".", checksumkind: CSK_MD5, checksum: "0f08a0d7b493deb28b2d9a7f50b834fa")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "private_cell", scope: !2, file: !3, line: 10, type: !7, isLocal: true, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !{i32 7, !"Dwarf Version", i32 5}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 8, !"PIC Level", i32 2}
!12 = !{i32 7, !"PIE Level", i32 2}
!13 = !{i32 7, !"uwtable", i32 2}
!14 = !{i32 7, !"frame-pointer", i32 2}
!15 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!16 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 17, type: !17, scopeLine: 17, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !19)
!17 = !DISubroutineType(types: !18)
!18 = !{!7}
!19 = !{}
!20 = !DILocalVariable(name: "back", scope: !16, file: !3, line: 18, type: !21)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!22 = !DILocation(line: 18, column: 9, scope: !16)
!23 = !DILocation(line: 18, column: 16, scope: !16)
!24 = !DILocation(line: 19, column: 12, scope: !16)
!25 = !DILocation(line: 19, column: 3, scope: !16)
!26 = !DILocation(line: 20, column: 11, scope: !16)
!27 = !DILocation(line: 20, column: 3, scope: !16)
!28 = !DILocation(line: 21, column: 1, scope: !16)
!29 = distinct !DISubprogram(name: "callback", scope: !3, file: !3, line: 12, type: !30, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !19)
!30 = !DISubroutineType(types: !31)
!31 = !{!21, !21}
!32 = !DILocalVariable(name: "p", arg: 1, scope: !29, file: !3, line: 12, type: !21)
!33 = !DILocation(line: 12, column: 29, scope: !29)
!34 = !DILocation(line: 13, column: 12, scope: !29)
!35 = !DILocation(line: 13, column: 3, scope: !29)
!36 = !DILocation(line: 14, column: 10, scope: !29)
!37 = !DILocation(line: 14, column: 3, scope: !29)
