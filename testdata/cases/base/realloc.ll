; ModuleID = 'testdata/cases/base/realloc.c'
source_filename = "testdata/cases/base/realloc.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@list = dso_local global ptr null, align 8, !dbg !0
@length = dso_local global i64 0, align 8, !dbg !12
@a = dso_local global i32 0, align 4, !dbg !5
@b = dso_local global i32 0, align 4, !dbg !8
@other = dso_local global i32 0, align 4, !dbg !10

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @append(ptr noundef %0) #0 !dbg !27 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !31, !DIExpression(), !32)
  %3 = load ptr, ptr @list, align 8, !dbg !33
  %4 = load i64, ptr @length, align 8, !dbg !34
  %5 = add i64 %4, 1, !dbg !35
  %6 = mul i64 %5, 8, !dbg !36
  %7 = call ptr @realloc(ptr noundef %3, i64 noundef %6) #4, !dbg !37
  store ptr %7, ptr @list, align 8, !dbg !38
  %8 = load ptr, ptr %2, align 8, !dbg !39
  %9 = load ptr, ptr @list, align 8, !dbg !40
  %10 = load i64, ptr @length, align 8, !dbg !41
  %11 = add i64 %10, 1, !dbg !41
  store i64 %11, ptr @length, align 8, !dbg !41
  %12 = getelementptr inbounds ptr, ptr %9, i64 %10, !dbg !40
  store ptr %8, ptr %12, align 8, !dbg !42
  ret void, !dbg !43
}

; Function Attrs: nounwind allocsize(1)
declare ptr @realloc(ptr noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !44 {
  %1 = call noalias ptr @malloc(i64 noundef 8) #5, !dbg !47
  store ptr %1, ptr @list, align 8, !dbg !48
  %2 = load ptr, ptr @list, align 8, !dbg !49
  %3 = load i64, ptr @length, align 8, !dbg !50
  %4 = add i64 %3, 1, !dbg !50
  store i64 %4, ptr @length, align 8, !dbg !50
  %5 = getelementptr inbounds ptr, ptr %2, i64 %3, !dbg !49
  store ptr @a, ptr %5, align 8, !dbg !51
  call void @append(ptr noundef @b), !dbg !52
  %6 = load ptr, ptr @list, align 8, !dbg !53
  %7 = getelementptr inbounds ptr, ptr %6, i64 0, !dbg !53
  %8 = load ptr, ptr %7, align 8, !dbg !53
  call void @MAYALIAS(ptr noundef %8, ptr noundef @a) #6, !dbg !54
  %9 = load ptr, ptr @list, align 8, !dbg !55
  %10 = getelementptr inbounds ptr, ptr %9, i64 1, !dbg !55
  %11 = load ptr, ptr %10, align 8, !dbg !55
  call void @MAYALIAS(ptr noundef %11, ptr noundef @b) #6, !dbg !56
  %12 = load ptr, ptr @list, align 8, !dbg !57
  %13 = getelementptr inbounds ptr, ptr %12, i64 0, !dbg !57
  %14 = load ptr, ptr %13, align 8, !dbg !57
  call void @NOALIAS(ptr noundef %14, ptr noundef @other) #6, !dbg !58
  ret i32 0, !dbg !59
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind allocsize(1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(1) }
attributes #5 = { nounwind allocsize(0) }
attributes #6 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!19, !20, !21, !22, !23, !24, !25}
!llvm.ident = !{!26}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "list", scope: !2, file: !3, line: 5, type: !17, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/realloc.c", directory: ".", checksumkind: CSK_MD5, checksum: "4e1331dd9054ec983735abee00ada35a")
!4 = !{!5, !8, !10, !0, !12}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DIGlobalVariableExpression(var: !9, expr: !DIExpression())
!9 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "length", scope: !2, file: !3, line: 6, type: !14, isLocal: false, isDefinition: true)
!14 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !15, line: 18, baseType: !16)
!15 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!16 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!19 = !{i32 7, !"Dwarf Version", i32 5}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 1, !"wchar_size", i32 4}
!22 = !{i32 8, !"PIC Level", i32 2}
!23 = !{i32 7, !"PIE Level", i32 2}
!24 = !{i32 7, !"uwtable", i32 2}
!25 = !{i32 7, !"frame-pointer", i32 2}
!26 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!27 = distinct !DISubprogram(name: "append", scope: !3, file: !3, line: 8, type: !28, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!28 = !DISubroutineType(types: !29)
!29 = !{null, !18}
!30 = !{}
!31 = !DILocalVariable(name: "p", arg: 1, scope: !27, file: !3, line: 8, type: !18)
!32 = !DILocation(line: 8, column: 23, scope: !27)
!33 = !DILocation(line: 9, column: 18, scope: !27)
!34 = !DILocation(line: 9, column: 25, scope: !27)
!35 = !DILocation(line: 9, column: 32, scope: !27)
!36 = !DILocation(line: 9, column: 37, scope: !27)
!37 = !DILocation(line: 9, column: 10, scope: !27)
!38 = !DILocation(line: 9, column: 8, scope: !27)
!39 = !DILocation(line: 10, column: 20, scope: !27)
!40 = !DILocation(line: 10, column: 3, scope: !27)
!41 = !DILocation(line: 10, column: 14, scope: !27)
!42 = !DILocation(line: 10, column: 18, scope: !27)
!43 = !DILocation(line: 11, column: 1, scope: !27)
!44 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !45, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!45 = !DISubroutineType(types: !46)
!46 = !{!7}
!47 = !DILocation(line: 14, column: 10, scope: !44)
!48 = !DILocation(line: 14, column: 8, scope: !44)
!49 = !DILocation(line: 15, column: 3, scope: !44)
!50 = !DILocation(line: 15, column: 14, scope: !44)
!51 = !DILocation(line: 15, column: 18, scope: !44)
!52 = !DILocation(line: 16, column: 3, scope: !44)
!53 = !DILocation(line: 17, column: 12, scope: !44)
!54 = !DILocation(line: 17, column: 3, scope: !44)
!55 = !DILocation(line: 18, column: 12, scope: !44)
!56 = !DILocation(line: 18, column: 3, scope: !44)
!57 = !DILocation(line: 19, column: 11, scope: !44)
!58 = !DILocation(line: 19, column: 3, scope: !44)
!59 = !DILocation(line: 20, column: 1, scope: !44)
