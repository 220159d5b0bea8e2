; ModuleID = 'testdata/cases/types/before_the_start.c'
source_filename = "testdata/cases/types/before_the_start.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@last_field = dso_local global ptr null, align 8, !dbg !0
@.str = private unnamed_addr constant [4 x i8] c"one\00", align 1, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @count_fields(ptr noundef %0) #0 !dbg !20 {
  %2 = alloca ptr, align 8
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !25, !DIExpression(), !26)
    #dbg_declare(ptr %3, !27, !DIExpression(), !28)
  store i32 0, ptr %3, align 4, !dbg !28
    #dbg_declare(ptr %4, !29, !DIExpression(), !30)
  %5 = load ptr, ptr %2, align 8, !dbg !31
  %6 = getelementptr inbounds i8, ptr %5, i64 -1, !dbg !32
  store ptr %6, ptr %4, align 8, !dbg !30
  br label %7, !dbg !33

7:                                                ; preds = %14, %1
  %8 = load ptr, ptr %4, align 8, !dbg !34
  %9 = getelementptr inbounds i8, ptr %8, i64 1, !dbg !36
  store ptr %9, ptr @last_field, align 8, !dbg !37
  %10 = load ptr, ptr @last_field, align 8, !dbg !38
  %11 = call ptr @strchr(ptr noundef %10, i32 noundef 44) #5, !dbg !39
  store ptr %11, ptr %4, align 8, !dbg !40
  %12 = load i32, ptr %3, align 4, !dbg !41
  %13 = add nsw i32 %12, 1, !dbg !41
  store i32 %13, ptr %3, align 4, !dbg !41
  br label %14, !dbg !42

14:                                               ; preds = %7
  %15 = load ptr, ptr %4, align 8, !dbg !43
  %16 = icmp ne ptr %15, null, !dbg !42
  br i1 %16, label %7, label %17, !dbg !42, !llvm.loop !44

17:                                               ; preds = %14
  %18 = load i32, ptr %3, align 4, !dbg !47
  ret i32 %18, !dbg !48
}

; Function Attrs: nounwind willreturn memory(read)
declare ptr @strchr(ptr noundef, i32 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !49 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !53, !DIExpression(), !54)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !55, !DIExpression(), !56)
    #dbg_declare(ptr %5, !57, !DIExpression(), !58)
  %6 = load i32, ptr %3, align 4, !dbg !59
  %7 = add nsw i32 %6, 15, !dbg !60
  %8 = sext i32 %7 to i64, !dbg !59
  %9 = call noalias ptr @malloc(i64 noundef %8) #6, !dbg !61
  store ptr %9, ptr %5, align 8, !dbg !58
  %10 = load ptr, ptr %5, align 8, !dbg !62
  %11 = call ptr @strcpy(ptr noundef %10, ptr noundef @.str) #7, !dbg !63
  %12 = load ptr, ptr %5, align 8, !dbg !64
  %13 = call i32 @count_fields(ptr noundef %12), !dbg !65
  %14 = load ptr, ptr @last_field, align 8, !dbg !66
  %15 = load ptr, ptr %5, align 8, !dbg !67
  call void @MAYALIAS(ptr noundef %14, ptr noundef %15) #8, !dbg !68
  ret i32 0, !dbg !69
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

; Function Attrs: nounwind
declare ptr @strcpy(ptr noundef, ptr noundef) #3

declare void @MAYALIAS(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind willreturn memory(read) }
attributes #6 = { nounwind allocsize(0) }
attributes #7 = { nounwind }
attributes #8 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}
!llvm.ident = !{!19}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "last_field", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/before_the_start.c", directory: ".", checksumkind: CSK_MD5, checksum: "18bc456981981aa61a95450adc237a2e")
!4 = !{!5, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 17, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 32, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 4)
!11 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!12 = !{i32 7, !"Dwarf Version", i32 5}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!20 = distinct !DISubprogram(name: "count_fields", scope: !3, file: !3, line: 5, type: !21, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!21 = !DISubroutineType(types: !22)
!22 = !{!23, !11}
!23 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!24 = !{}
!25 = !DILocalVariable(name: "line", arg: 1, scope: !20, file: !3, line: 5, type: !11)
!26 = !DILocation(line: 5, column: 29, scope: !20)
!27 = !DILocalVariable(name: "n", scope: !20, file: !3, line: 6, type: !23)
!28 = !DILocation(line: 6, column: 7, scope: !20)
!29 = !DILocalVariable(name: "separator", scope: !20, file: !3, line: 7, type: !11)
!30 = !DILocation(line: 7, column: 9, scope: !20)
!31 = !DILocation(line: 7, column: 21, scope: !20)
!32 = !DILocation(line: 7, column: 26, scope: !20)
!33 = !DILocation(line: 8, column: 3, scope: !20)
!34 = !DILocation(line: 9, column: 18, scope: !35)
!35 = distinct !DILexicalBlock(scope: !20, file: !3, line: 8, column: 6)
!36 = !DILocation(line: 9, column: 28, scope: !35)
!37 = !DILocation(line: 9, column: 16, scope: !35)
!38 = !DILocation(line: 10, column: 24, scope: !35)
!39 = !DILocation(line: 10, column: 17, scope: !35)
!40 = !DILocation(line: 10, column: 15, scope: !35)
!41 = !DILocation(line: 11, column: 6, scope: !35)
!42 = !DILocation(line: 12, column: 3, scope: !35)
!43 = !DILocation(line: 12, column: 12, scope: !20)
!44 = distinct !{!44, !33, !45, !46}
!45 = !DILocation(line: 12, column: 21, scope: !20)
!46 = !{!"llvm.loop.mustprogress"}
!47 = !DILocation(line: 13, column: 10, scope: !20)
!48 = !DILocation(line: 13, column: 3, scope: !20)
!49 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 15, type: !50, scopeLine: 15, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !24)
!50 = !DISubroutineType(types: !51)
!51 = !{!23, !23, !52}
!52 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!53 = !DILocalVariable(name: "argc", arg: 1, scope: !49, file: !3, line: 15, type: !23)
!54 = !DILocation(line: 15, column: 14, scope: !49)
!55 = !DILocalVariable(name: "argv", arg: 2, scope: !49, file: !3, line: 15, type: !52)
!56 = !DILocation(line: 15, column: 27, scope: !49)
!57 = !DILocalVariable(name: "line", scope: !49, file: !3, line: 16, type: !11)
!58 = !DILocation(line: 16, column: 9, scope: !49)
!59 = !DILocation(line: 16, column: 23, scope: !49)
!60 = !DILocation(line: 16, column: 28, scope: !49)
!61 = !DILocation(line: 16, column: 16, scope: !49)
!62 = !DILocation(line: 17, column: 10, scope: !49)
!63 = !DILocation(line: 17, column: 3, scope: !49)
!64 = !DILocation(line: 18, column: 16, scope: !49)
!65 = !DILocation(line: 18, column: 3, scope: !49)
!66 = !DILocation(line: 19, column: 12, scope: !49)
!67 = !DILocation(line: 19, column: 24, scope: !49)
!68 = !DILocation(line: 19, column: 3, scope: !49)
!69 = !DILocation(line: 20, column: 1, scope: !49)
