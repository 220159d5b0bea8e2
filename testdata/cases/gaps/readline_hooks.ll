; ModuleID = 'testdata/cases/gaps/readline_hooks.c'
source_filename = "testdata/cases/gaps/readline_hooks.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct._hist_entry = type { ptr, ptr, ptr }

@.str = private unnamed_addr constant [5 x i8] c"word\00", align 1, !dbg !0
@word = dso_local global ptr null, align 8, !dbg !7
@.str.1 = private unnamed_addr constant [2 x i8] c"w\00", align 1, !dbg !11
@data = dso_local global i32 0, align 4, !dbg !18
@.str.2 = private unnamed_addr constant [5 x i8] c"line\00", align 1, !dbg !16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @generate(ptr noundef %0, i32 noundef %1) #0 !dbg !30 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !36, !DIExpression(), !37)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !38, !DIExpression(), !39)
  %5 = load i32, ptr %4, align 4, !dbg !40
  %6 = icmp ne i32 %5, 0, !dbg !40
  br i1 %6, label %7, label %8, !dbg !40

7:                                                ; preds = %2
  br label %10, !dbg !40

8:                                                ; preds = %2
  %9 = call noalias ptr @strdup(ptr noundef @.str) #3, !dbg !41
  store ptr %9, ptr @word, align 8, !dbg !42
  br label %10, !dbg !40

10:                                               ; preds = %8, %7
  %11 = phi ptr [ null, %7 ], [ %9, %8 ], !dbg !40
  ret ptr %11, !dbg !43
}

; Function Attrs: nounwind
declare noalias ptr @strdup(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !44 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !47, !DIExpression(), !49)
  %2 = call ptr @rl_completion_matches(ptr noundef @.str.1, ptr noundef @generate), !dbg !50
  store ptr %2, ptr %1, align 8, !dbg !49
  %3 = load ptr, ptr %1, align 8, !dbg !51
  %4 = getelementptr inbounds ptr, ptr %3, i64 0, !dbg !51
  %5 = load ptr, ptr %4, align 8, !dbg !51
  %6 = load ptr, ptr @word, align 8, !dbg !52
  call void @MAYALIAS(ptr noundef %5, ptr noundef %6) #4, !dbg !53
  %7 = load ptr, ptr %1, align 8, !dbg !54
  %8 = getelementptr inbounds ptr, ptr %7, i64 0, !dbg !54
  %9 = load ptr, ptr %8, align 8, !dbg !54
  call void @NOALIAS(ptr noundef %9, ptr noundef @data) #4, !dbg !55
  call void @add_history(ptr noundef @.str.2), !dbg !56
  %10 = call ptr @replace_history_entry(i32 noundef 0, ptr noundef @.str.2, ptr noundef @data), !dbg !57
  %11 = call ptr @history_list(), !dbg !58
  %12 = getelementptr inbounds ptr, ptr %11, i64 0, !dbg !58
  %13 = load ptr, ptr %12, align 8, !dbg !58
  %14 = getelementptr inbounds %struct._hist_entry, ptr %13, i32 0, i32 2, !dbg !59
  %15 = load ptr, ptr %14, align 8, !dbg !59
  call void @MAYALIAS(ptr noundef %15, ptr noundef @data) #4, !dbg !60
  %16 = call ptr @history_list(), !dbg !61
  %17 = getelementptr inbounds ptr, ptr %16, i64 0, !dbg !61
  %18 = load ptr, ptr %17, align 8, !dbg !61
  %19 = getelementptr inbounds %struct._hist_entry, ptr %18, i32 0, i32 0, !dbg !62
  %20 = load ptr, ptr %19, align 8, !dbg !62
  call void @NOALIAS(ptr noundef %20, ptr noundef @data) #4, !dbg !63
  ret i32 0, !dbg !64
}

declare ptr @rl_completion_matches(ptr noundef, ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

declare void @NOALIAS(ptr noundef, ptr noundef) #2

declare void @add_history(ptr noundef) #2

declare ptr @replace_history_entry(i32 noundef, ptr noundef, ptr noundef) #2

declare ptr @history_list() #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!9}
!llvm.module.flags = !{!22, !23, !24, !25, !26, !27, !28}
!llvm.ident = !{!29}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 9, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/gaps/readline_hooks.c", directory: ".", checksumkind: CSK_MD5, checksum: "be7a444302f45ba5aa74a1cae1fecec6")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 40, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 5)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(name: "word", scope: !9, file: !2, line: 7, type: !21, isLocal: false, isDefinition: true)
!9 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !10, splitDebugInlining: false, nameTableKind: None)
!10 = !{!0, !11, !16, !7, !18}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !2, line: 11, type: !13, isLocal: true, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 16, elements: !14)
!14 = !{!15}
!15 = !DISubrange(count: 2)
!16 = !DIGlobalVariableExpression(var: !17, expr: !DIExpression())
!17 = distinct !DIGlobalVariable(scope: null, file: !2, line: 14, type: !3, isLocal: true, isDefinition: true)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "data", scope: !9, file: !2, line: 8, type: !20, isLocal: false, isDefinition: true)
!20 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !4, size: 64)
!22 = !{i32 7, !"Dwarf Version", i32 5}
!23 = !{i32 2, !"Debug Info Version", i32 3}
!24 = !{i32 1, !"wchar_size", i32 4}
!25 = !{i32 8, !"PIC Level", i32 2}
!26 = !{i32 7, !"PIE Level", i32 2}
!27 = !{i32 7, !"uwtable", i32 2}
!28 = !{i32 7, !"frame-pointer", i32 2}
!29 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!30 = distinct !DISubprogram(name: "generate", scope: !2, file: !2, line: 9, type: !31, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !35)
!31 = !DISubroutineType(types: !32)
!32 = !{!21, !33, !20}
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !34, size: 64)
!34 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
!35 = !{}
!36 = !DILocalVariable(name: "text", arg: 1, scope: !30, file: !2, line: 9, type: !33)
!37 = !DILocation(line: 9, column: 28, scope: !30)
!38 = !DILocalVariable(name: "state", arg: 2, scope: !30, file: !2, line: 9, type: !20)
!39 = !DILocation(line: 9, column: 38, scope: !30)
!40 = !DILocation(line: 9, column: 54, scope: !30)
!41 = !DILocation(line: 9, column: 77, scope: !30)
!42 = !DILocation(line: 9, column: 75, scope: !30)
!43 = !DILocation(line: 9, column: 47, scope: !30)
!44 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 10, type: !45, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !9, retainedNodes: !35)
!45 = !DISubroutineType(types: !46)
!46 = !{!20}
!47 = !DILocalVariable(name: "matches", scope: !44, file: !2, line: 11, type: !48)
!48 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!49 = !DILocation(line: 11, column: 10, scope: !44)
!50 = !DILocation(line: 11, column: 20, scope: !44)
!51 = !DILocation(line: 12, column: 12, scope: !44)
!52 = !DILocation(line: 12, column: 24, scope: !44)
!53 = !DILocation(line: 12, column: 3, scope: !44)
!54 = !DILocation(line: 13, column: 11, scope: !44)
!55 = !DILocation(line: 13, column: 3, scope: !44)
!56 = !DILocation(line: 14, column: 3, scope: !44)
!57 = !DILocation(line: 15, column: 3, scope: !44)
!58 = !DILocation(line: 16, column: 12, scope: !44)
!59 = !DILocation(line: 16, column: 31, scope: !44)
!60 = !DILocation(line: 16, column: 3, scope: !44)
!61 = !DILocation(line: 17, column: 11, scope: !44)
!62 = !DILocation(line: 17, column: 30, scope: !44)
!63 = !DILocation(line: 17, column: 3, scope: !44)
!64 = !DILocation(line: 18, column: 1, scope: !44)
