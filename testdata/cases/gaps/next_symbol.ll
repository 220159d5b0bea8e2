; ModuleID = 'testdata/cases/gaps/next_symbol.c'
source_filename = "testdata/cases/gaps/next_symbol.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@text = dso_local global [4 x i8] c"a=b\00", align 1, !dbg !0
@own = dso_local global [1 x i8] zeroinitializer, align 1, !dbg !20
@.str = private unnamed_addr constant [8 x i8] c"strrchr\00", align 1, !dbg !7
@.str.1 = private unnamed_addr constant [8 x i8] c"strpbrk\00", align 1, !dbg !13
@.str.2 = private unnamed_addr constant [2 x i8] c"a\00", align 1, !dbg !15

; Function Attrs: noinline nounwind optnone willreturn memory(read) uwtable
define dso_local ptr @strrchr(ptr noundef nonnull %0, i32 noundef %1) #0 !dbg !36 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !44, !DIExpression(), !45)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !46, !DIExpression(), !47)
  ret ptr @own, !dbg !48
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #1 !dbg !49 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
    #dbg_declare(ptr %1, !52, !DIExpression(), !54)
  %3 = call ptr @dlsym(ptr noundef inttoptr (i64 -1 to ptr), ptr noundef @.str) #4, !dbg !55
  store ptr %3, ptr %1, align 8, !dbg !54
  %4 = load ptr, ptr %1, align 8, !dbg !56
  %5 = call ptr %4(ptr noundef @text, i32 noundef 97) #5, !dbg !56
  call void @MAYALIAS(ptr noundef %5, ptr noundef @text) #6, !dbg !57
  %6 = load ptr, ptr %1, align 8, !dbg !58
  %7 = call ptr %6(ptr noundef @text, i32 noundef 97) #5, !dbg !58
  call void @NOALIAS(ptr noundef %7, ptr noundef @own) #6, !dbg !59
    #dbg_declare(ptr %2, !60, !DIExpression(), !64)
  %8 = call ptr @dlsym(ptr noundef null, ptr noundef @.str.1) #4, !dbg !65
  store ptr %8, ptr %2, align 8, !dbg !64
  %9 = load ptr, ptr %2, align 8, !dbg !66
  %10 = call ptr %9(ptr noundef @text, ptr noundef @.str.2) #5, !dbg !66
  call void @MAYALIAS(ptr noundef %10, ptr noundef @text) #6, !dbg !67
  ret i32 0, !dbg !68
}

; Function Attrs: nounwind
declare ptr @dlsym(ptr noundef, ptr noundef) #2

declare void @MAYALIAS(ptr noundef, ptr noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #3

attributes #0 = { noinline nounwind optnone willreturn memory(read) uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nobuiltin nounwind "no-builtins" }
attributes #5 = { nobuiltin "no-builtins" }
attributes #6 = { nobuiltin nomerge "no-builtins" }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!28, !29, !30, !31, !32, !33, !34}
!llvm.ident = !{!35}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "text", scope: !2, file: !3, line: 6, type: !25, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !6, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/next_symbol.c", directory: ".", checksumkind: CSK_MD5, checksum: "a057210c0be341573d9e8f6a02802f8a")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!6 = !{!0, !7, !13, !15, !20}
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !3, line: 9, type: !9, isLocal: true, isDefinition: true)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 64, elements: !11)
!10 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!11 = !{!12}
!12 = !DISubrange(count: 8)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(scope: null, file: !3, line: 12, type: !9, isLocal: true, isDefinition: true)
!15 = !DIGlobalVariableExpression(var: !16, expr: !DIExpression())
!16 = distinct !DIGlobalVariable(scope: null, file: !3, line: 13, type: !17, isLocal: true, isDefinition: true)
!17 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 16, elements: !18)
!18 = !{!19}
!19 = !DISubrange(count: 2)
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(name: "own", scope: !2, file: !3, line: 6, type: !22, isLocal: false, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 8, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 1)
!25 = !DICompositeType(tag: DW_TAG_array_type, baseType: !10, size: 32, elements: !26)
!26 = !{!27}
!27 = !DISubrange(count: 4)
!28 = !{i32 7, !"Dwarf Version", i32 5}
!29 = !{i32 2, !"Debug Info Version", i32 3}
!30 = !{i32 1, !"wchar_size", i32 4}
!31 = !{i32 8, !"PIC Level", i32 2}
!32 = !{i32 7, !"PIE Level", i32 2}
!33 = !{i32 7, !"uwtable", i32 2}
!34 = !{i32 7, !"frame-pointer", i32 2}
!35 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!36 = distinct !DISubprogram(name: "strrchr", scope: !3, file: !3, line: 7, type: !37, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !43)
!37 = !DISubroutineType(types: !38)
!38 = !{!39, !40, !42}
!39 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !10, size: 64)
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !10)
!42 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!43 = !{}
!44 = !DILocalVariable(name: "s", arg: 1, scope: !36, file: !3, line: 7, type: !40)
!45 = !DILocation(line: 7, column: 27, scope: !36)
!46 = !DILocalVariable(name: "c", arg: 2, scope: !36, file: !3, line: 7, type: !42)
!47 = !DILocation(line: 7, column: 34, scope: !36)
!48 = !DILocation(line: 7, column: 39, scope: !36)
!49 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !50, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !43)
!50 = !DISubroutineType(types: !51)
!51 = !{!42}
!52 = !DILocalVariable(name: "next", scope: !49, file: !3, line: 9, type: !53)
!53 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !37, size: 64)
!54 = !DILocation(line: 9, column: 11, scope: !49)
!55 = !DILocation(line: 9, column: 38, scope: !49)
!56 = !DILocation(line: 10, column: 12, scope: !49)
!57 = !DILocation(line: 10, column: 3, scope: !49)
!58 = !DILocation(line: 11, column: 11, scope: !49)
!59 = !DILocation(line: 11, column: 3, scope: !49)
!60 = !DILocalVariable(name: "find", scope: !49, file: !3, line: 12, type: !61)
!61 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !62, size: 64)
!62 = !DISubroutineType(types: !63)
!63 = !{!39, !40, !40}
!64 = !DILocation(line: 12, column: 11, scope: !49)
!65 = !DILocation(line: 12, column: 47, scope: !49)
!66 = !DILocation(line: 13, column: 12, scope: !49)
!67 = !DILocation(line: 13, column: 3, scope: !49)
!68 = !DILocation(line: 14, column: 1, scope: !49)
