; ModuleID = 'testdata/cases/flow/callback_field.c'
source_filename = "testdata/cases/flow/callback_field.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.widget = type { i64, ptr }

@a = dso_local global i32 0, align 4, !dbg !0
@b = dso_local global i32 0, align 4, !dbg !5
@widget = dso_local global %struct.widget zeroinitializer, align 8, !dbg !8

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get_a() #0 !dbg !27 {
  ret ptr @a, !dbg !28
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @get_b() #0 !dbg !29 {
  ret ptr @b, !dbg !30
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !31 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  store ptr @get_a, ptr getelementptr inbounds (%struct.widget, ptr @widget, i32 0, i32 1), align 8, !dbg !35
    #dbg_declare(ptr %1, !36, !DIExpression(), !37)
  %3 = load ptr, ptr getelementptr inbounds (%struct.widget, ptr @widget, i32 0, i32 1), align 8, !dbg !38
  %4 = call ptr %3(), !dbg !39
  store ptr %4, ptr %1, align 8, !dbg !37
  store ptr @get_b, ptr getelementptr inbounds (%struct.widget, ptr @widget, i32 0, i32 1), align 8, !dbg !40
    #dbg_declare(ptr %2, !41, !DIExpression(), !42)
  %5 = load ptr, ptr getelementptr inbounds (%struct.widget, ptr @widget, i32 0, i32 1), align 8, !dbg !43
  %6 = call ptr %5(), !dbg !44
  store ptr %6, ptr %2, align 8, !dbg !42
  %7 = load ptr, ptr %2, align 8, !dbg !45
  call void @MAYALIAS(ptr noundef %7, ptr noundef @b) #2, !dbg !46
  %8 = load ptr, ptr %1, align 8, !dbg !47
  %9 = load ptr, ptr %2, align 8, !dbg !48
  call void @NOALIAS(ptr noundef %8, ptr noundef %9) #2, !dbg !49
  ret i32 0, !dbg !50
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!19, !20, !21, !22, !23, !24, !25}
!llvm.ident = !{!26}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/flow/callback_field.c", directory: ".", checksumkind: CSK_MD5, checksum: "cdf8663ad816199dae08f674a19d74d1")
!4 = !{!0, !5, !8}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "widget", scope: !2, file: !3, line: 7, type: !10, isLocal: false, isDefinition: true)
!10 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "widget", file: !3, line: 7, size: 128, elements: !11)
!11 = !{!12, !14}
!12 = !DIDerivedType(tag: DW_TAG_member, name: "id", scope: !10, file: !3, line: 7, baseType: !13, size: 64)
!13 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!14 = !DIDerivedType(tag: DW_TAG_member, name: "get", scope: !10, file: !3, line: 7, baseType: !15, size: 64, offset: 64)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = !DISubroutineType(types: !17)
!17 = !{!18}
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!19 = !{i32 7, !"Dwarf Version", i32 5}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 1, !"wchar_size", i32 4}
!22 = !{i32 8, !"PIC Level", i32 2}
!23 = !{i32 7, !"PIE Level", i32 2}
!24 = !{i32 7, !"uwtable", i32 2}
!25 = !{i32 7, !"frame-pointer", i32 2}
!26 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!27 = distinct !DISubprogram(name: "get_a", scope: !3, file: !3, line: 5, type: !16, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!28 = !DILocation(line: 5, column: 25, scope: !27)
!29 = distinct !DISubprogram(name: "get_b", scope: !3, file: !3, line: 6, type: !16, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!30 = !DILocation(line: 6, column: 25, scope: !29)
!31 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !32, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !34)
!32 = !DISubroutineType(types: !33)
!33 = !{!7}
!34 = !{}
!35 = !DILocation(line: 10, column: 14, scope: !31)
!36 = !DILocalVariable(name: "first", scope: !31, file: !3, line: 11, type: !18)
!37 = !DILocation(line: 11, column: 8, scope: !31)
!38 = !DILocation(line: 11, column: 23, scope: !31)
!39 = !DILocation(line: 11, column: 16, scope: !31)
!40 = !DILocation(line: 12, column: 14, scope: !31)
!41 = !DILocalVariable(name: "second", scope: !31, file: !3, line: 13, type: !18)
!42 = !DILocation(line: 13, column: 8, scope: !31)
!43 = !DILocation(line: 13, column: 24, scope: !31)
!44 = !DILocation(line: 13, column: 17, scope: !31)
!45 = !DILocation(line: 14, column: 12, scope: !31)
!46 = !DILocation(line: 14, column: 3, scope: !31)
!47 = !DILocation(line: 15, column: 11, scope: !31)
!48 = !DILocation(line: 15, column: 18, scope: !31)
!49 = !DILocation(line: 15, column: 3, scope: !31)
!50 = !DILocation(line: 16, column: 1, scope: !31)
