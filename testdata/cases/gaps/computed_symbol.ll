; ModuleID = 'testdata/cases/gaps/computed_symbol.c'
source_filename = "testdata/cases/gaps/computed_symbol.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@clicked = dso_local global ptr null, align 8, !dbg !0
@.str = private unnamed_addr constant [6 x i8] c"on_%s\00", align 1, !dbg !11
@.str.1 = private unnamed_addr constant [6 x i8] c"click\00", align 1, !dbg !17
@button = dso_local global i32 0, align 4, !dbg !19

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @on_click(ptr noundef %0) #0 !dbg !29 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !31, !DIExpression(), !32)
  %3 = load ptr, ptr %2, align 8, !dbg !33
  store ptr %3, ptr @clicked, align 8, !dbg !34
  ret void, !dbg !35
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !36 {
  %1 = alloca [16 x i8], align 16
    #dbg_declare(ptr %1, !39, !DIExpression(), !43)
  %2 = getelementptr inbounds [16 x i8], ptr %1, i64 0, i64 0, !dbg !44
  %3 = call i32 (ptr, ptr, ...) @sprintf(ptr noundef %2, ptr noundef @.str, ptr noundef @.str.1) #3, !dbg !45
  %4 = call ptr @dlopen(ptr noundef null, i32 noundef 2) #3, !dbg !46
  %5 = getelementptr inbounds [16 x i8], ptr %1, i64 0, i64 0, !dbg !47
  %6 = call ptr @dlsym(ptr noundef %4, ptr noundef %5) #3, !dbg !48
  call void %6(ptr noundef @button), !dbg !49
  %7 = load ptr, ptr @clicked, align 8, !dbg !50
  call void @MAYALIAS(ptr noundef %7, ptr noundef @button) #4, !dbg !51
  ret i32 0, !dbg !52
}

; Function Attrs: nounwind
declare i32 @sprintf(ptr noundef, ptr noundef, ...) #1

; Function Attrs: nounwind
declare ptr @dlsym(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare ptr @dlopen(ptr noundef, i32 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}
!llvm.ident = !{!28}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "clicked", scope: !2, file: !3, line: 6, type: !8, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/computed_symbol.c", directory: ".", checksumkind: CSK_MD5, checksum: "e040acf4d74a13d9ec83e40e58f2c8b7")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DISubroutineType(types: !7)
!7 = !{null, !8}
!8 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !9, size: 64)
!9 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!10 = !{!11, !17, !19, !0}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !3, line: 10, type: !13, isLocal: true, isDefinition: true)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 48, elements: !15)
!14 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!15 = !{!16}
!16 = !DISubrange(count: 6)
!17 = !DIGlobalVariableExpression(var: !18, expr: !DIExpression())
!18 = distinct !DIGlobalVariable(scope: null, file: !3, line: 10, type: !13, isLocal: true, isDefinition: true)
!19 = !DIGlobalVariableExpression(var: !20, expr: !DIExpression())
!20 = distinct !DIGlobalVariable(name: "button", scope: !2, file: !3, line: 6, type: !9, isLocal: false, isDefinition: true)
!21 = !{i32 7, !"Dwarf Version", i32 5}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!29 = distinct !DISubprogram(name: "on_click", scope: !3, file: !3, line: 7, type: !6, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!30 = !{}
!31 = !DILocalVariable(name: "p", arg: 1, scope: !29, file: !3, line: 7, type: !8)
!32 = !DILocation(line: 7, column: 20, scope: !29)
!33 = !DILocation(line: 7, column: 35, scope: !29)
!34 = !DILocation(line: 7, column: 33, scope: !29)
!35 = !DILocation(line: 7, column: 38, scope: !29)
!36 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 8, type: !37, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !30)
!37 = !DISubroutineType(types: !38)
!38 = !{!9}
!39 = !DILocalVariable(name: "name", scope: !36, file: !3, line: 9, type: !40)
!40 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 128, elements: !41)
!41 = !{!42}
!42 = !DISubrange(count: 16)
!43 = !DILocation(line: 9, column: 8, scope: !36)
!44 = !DILocation(line: 10, column: 11, scope: !36)
!45 = !DILocation(line: 10, column: 3, scope: !36)
!46 = !DILocation(line: 11, column: 27, scope: !36)
!47 = !DILocation(line: 11, column: 51, scope: !36)
!48 = !DILocation(line: 11, column: 21, scope: !36)
!49 = !DILocation(line: 11, column: 3, scope: !36)
!50 = !DILocation(line: 12, column: 12, scope: !36)
!51 = !DILocation(line: 12, column: 3, scope: !36)
!52 = !DILocation(line: 13, column: 1, scope: !36)
