; ModuleID = 'testdata/cases/base/libc_strings.c'
source_filename = "testdata/cases/base/libc_strings.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@text = dso_local global [9 x i8] c"12 ab cd\00", align 1, !dbg !0
@other = dso_local global [2 x i8] c"x\00", align 1, !dbg !5
@.str = private unnamed_addr constant [2 x i8] c" \00", align 1, !dbg !11
@.str.1 = private unnamed_addr constant [5 x i8] c"CASE\00", align 1, !dbg !13
@.str.2 = private unnamed_addr constant [2 x i8] c"1\00", align 1, !dbg !18

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !31 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !36, !DIExpression(), !38)
  %2 = call i64 @strtol(ptr noundef @text, ptr noundef %1, i32 noundef 10) #4, !dbg !39
  %3 = load ptr, ptr %1, align 8, !dbg !40
  call void @MAYALIAS(ptr noundef %3, ptr noundef getelementptr inbounds (i8, ptr @text, i64 2)) #5, !dbg !41
  %4 = call ptr @strchr(ptr noundef @text, i32 noundef 97) #6, !dbg !42
  call void @MAYALIAS(ptr noundef %4, ptr noundef getelementptr inbounds (i8, ptr @text, i64 3)) #5, !dbg !43
  %5 = call ptr @strchr(ptr noundef @text, i32 noundef 97) #6, !dbg !44
  call void @NOALIAS(ptr noundef %5, ptr noundef @other) #5, !dbg !45
  %6 = call ptr @strtok(ptr noundef @text, ptr noundef @.str) #4, !dbg !46
  %7 = call ptr @strtok(ptr noundef null, ptr noundef @.str) #4, !dbg !47
  call void @MAYALIAS(ptr noundef %7, ptr noundef getelementptr inbounds (i8, ptr @text, i64 3)) #5, !dbg !48
  %8 = call noalias ptr @strdup(ptr noundef @text) #4, !dbg !49
  call void @NOALIAS(ptr noundef %8, ptr noundef @text) #5, !dbg !50
  %9 = call i32 @setenv(ptr noundef @.str.1, ptr noundef @.str.2, i32 noundef 1) #4, !dbg !51
  %10 = call ptr @getenv(ptr noundef @.str.1) #4, !dbg !52
  %11 = call ptr @getenv(ptr noundef @.str.1) #4, !dbg !53
  call void @MAYALIAS(ptr noundef %10, ptr noundef %11) #5, !dbg !54
  ret i32 0, !dbg !55
}

; Function Attrs: nounwind
declare i64 @strtol(ptr noundef, ptr noundef, i32 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind willreturn memory(read)
declare ptr @strchr(ptr noundef, i32 noundef) #3

declare void @NOALIAS(ptr noundef, ptr noundef) #2

; Function Attrs: nounwind
declare ptr @strtok(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare noalias ptr @strdup(ptr noundef) #1

; Function Attrs: nounwind
declare i32 @setenv(ptr noundef, ptr noundef, i32 noundef) #1

; Function Attrs: nounwind
declare ptr @getenv(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { nomerge }
attributes #6 = { nounwind willreturn memory(read) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!23, !24, !25, !26, !27, !28, !29}
!llvm.ident = !{!30}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "text", scope: !2, file: !3, line: 4, type: !20, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/base/libc_strings.c", directory: ".", checksumkind: CSK_MD5, checksum: "898c6612cfabc93edd41d24e242983cd")
!4 = !{!0, !5, !11, !13, !18}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "other", scope: !2, file: !3, line: 4, type: !7, isLocal: false, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 16, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 2)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(scope: null, file: !3, line: 12, type: !7, isLocal: true, isDefinition: true)
!13 = !DIGlobalVariableExpression(var: !14, expr: !DIExpression())
!14 = distinct !DIGlobalVariable(scope: null, file: !3, line: 15, type: !15, isLocal: true, isDefinition: true)
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 40, elements: !16)
!16 = !{!17}
!17 = !DISubrange(count: 5)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(scope: null, file: !3, line: 15, type: !7, isLocal: true, isDefinition: true)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 72, elements: !21)
!21 = !{!22}
!22 = !DISubrange(count: 9)
!23 = !{i32 7, !"Dwarf Version", i32 5}
!24 = !{i32 2, !"Debug Info Version", i32 3}
!25 = !{i32 1, !"wchar_size", i32 4}
!26 = !{i32 8, !"PIC Level", i32 2}
!27 = !{i32 7, !"PIE Level", i32 2}
!28 = !{i32 7, !"uwtable", i32 2}
!29 = !{i32 7, !"frame-pointer", i32 2}
!30 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!31 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 6, type: !32, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !35)
!32 = !DISubroutineType(types: !33)
!33 = !{!34}
!34 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!35 = !{}
!36 = !DILocalVariable(name: "end", scope: !31, file: !3, line: 7, type: !37)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!38 = !DILocation(line: 7, column: 9, scope: !31)
!39 = !DILocation(line: 8, column: 3, scope: !31)
!40 = !DILocation(line: 9, column: 12, scope: !31)
!41 = !DILocation(line: 9, column: 3, scope: !31)
!42 = !DILocation(line: 10, column: 12, scope: !31)
!43 = !DILocation(line: 10, column: 3, scope: !31)
!44 = !DILocation(line: 11, column: 11, scope: !31)
!45 = !DILocation(line: 11, column: 3, scope: !31)
!46 = !DILocation(line: 12, column: 3, scope: !31)
!47 = !DILocation(line: 13, column: 12, scope: !31)
!48 = !DILocation(line: 13, column: 3, scope: !31)
!49 = !DILocation(line: 14, column: 11, scope: !31)
!50 = !DILocation(line: 14, column: 3, scope: !31)
!51 = !DILocation(line: 15, column: 3, scope: !31)
!52 = !DILocation(line: 16, column: 12, scope: !31)
!53 = !DILocation(line: 16, column: 28, scope: !31)
!54 = !DILocation(line: 16, column: 3, scope: !31)
!55 = !DILocation(line: 17, column: 1, scope: !31)
