; ModuleID = 'testdata/cases/types/cast_callback.c'
source_filename = "testdata/cases/types/cast_callback.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.frame = type { ptr, ptr }
%struct.buffer = type { ptr }

@released = dso_local global ptr null, align 8, !dbg !0
@popped = dso_local global i32 0, align 4, !dbg !32
@seen = dso_local global ptr null, align 8, !dbg !35
@frames = dso_local global [2 x %struct.frame] zeroinitializer, align 16, !dbg !18
@bytes = dso_local global [4 x i8] zeroinitializer, align 1, !dbg !27
@buffer = dso_local global %struct.buffer zeroinitializer, align 8, !dbg !11

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @release(ptr noundef %0) #0 !dbg !46 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !51, !DIExpression(), !52)
  %3 = load ptr, ptr %2, align 8, !dbg !53
  %4 = getelementptr inbounds %struct.buffer, ptr %3, i32 0, i32 0, !dbg !54
  %5 = load ptr, ptr %4, align 8, !dbg !54
  store ptr %5, ptr @released, align 8, !dbg !55
  ret void, !dbg !56
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @pop() #0 !dbg !57 {
  store ptr @popped, ptr @seen, align 8, !dbg !60
  ret void, !dbg !61
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @unwind() #0 !dbg !62 {
  %1 = alloca i32, align 4
    #dbg_declare(ptr %1, !63, !DIExpression(), !65)
  store i32 0, ptr %1, align 4, !dbg !65
  br label %2, !dbg !66

2:                                                ; preds = %16, %0
  %3 = load i32, ptr %1, align 4, !dbg !67
  %4 = icmp slt i32 %3, 2, !dbg !69
  br i1 %4, label %5, label %19, !dbg !70

5:                                                ; preds = %2
  %6 = load i32, ptr %1, align 4, !dbg !71
  %7 = sext i32 %6 to i64, !dbg !72
  %8 = getelementptr inbounds [2 x %struct.frame], ptr @frames, i64 0, i64 %7, !dbg !72
  %9 = getelementptr inbounds %struct.frame, ptr %8, i32 0, i32 0, !dbg !73
  %10 = load ptr, ptr %9, align 16, !dbg !73
  %11 = load i32, ptr %1, align 4, !dbg !74
  %12 = sext i32 %11 to i64, !dbg !75
  %13 = getelementptr inbounds [2 x %struct.frame], ptr @frames, i64 0, i64 %12, !dbg !75
  %14 = getelementptr inbounds %struct.frame, ptr %13, i32 0, i32 1, !dbg !76
  %15 = load ptr, ptr %14, align 8, !dbg !76
  call void %10(ptr noundef %15), !dbg !72
  br label %16, !dbg !72

16:                                               ; preds = %5
  %17 = load i32, ptr %1, align 4, !dbg !77
  %18 = add nsw i32 %17, 1, !dbg !77
  store i32 %18, ptr %1, align 4, !dbg !77
  br label %2, !dbg !78, !llvm.loop !79

19:                                               ; preds = %2
  ret void, !dbg !82
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !83 {
  %1 = alloca %struct.frame, align 8
  %2 = alloca %struct.frame, align 8
  store ptr @bytes, ptr @buffer, align 8, !dbg !86
  %3 = getelementptr inbounds %struct.frame, ptr %1, i32 0, i32 0, !dbg !87
  store ptr @release, ptr %3, align 8, !dbg !87
  %4 = getelementptr inbounds %struct.frame, ptr %1, i32 0, i32 1, !dbg !87
  store ptr @buffer, ptr %4, align 8, !dbg !87
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 @frames, ptr align 8 %1, i64 16, i1 false), !dbg !88
  %5 = getelementptr inbounds %struct.frame, ptr %2, i32 0, i32 0, !dbg !89
  store ptr @pop, ptr %5, align 8, !dbg !89
  %6 = getelementptr inbounds %struct.frame, ptr %2, i32 0, i32 1, !dbg !89
  store ptr null, ptr %6, align 8, !dbg !89
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 getelementptr inbounds ([2 x %struct.frame], ptr @frames, i64 0, i64 1), ptr align 8 %2, i64 16, i1 false), !dbg !90
  call void @unwind(), !dbg !91
  %7 = load ptr, ptr @released, align 8, !dbg !92
  call void @MAYALIAS(ptr noundef %7, ptr noundef @bytes) #3, !dbg !93
  %8 = load ptr, ptr getelementptr inbounds ([2 x %struct.frame], ptr @frames, i64 0, i64 1), align 16, !dbg !94
  call void @MAYALIAS(ptr noundef %8, ptr noundef @pop) #3, !dbg !95
  ret i32 0, !dbg !96
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!38, !39, !40, !41, !42, !43, !44}
!llvm.ident = !{!45}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "released", scope: !2, file: !3, line: 7, type: !16, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !10, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/types/cast_callback.c", directory: ".", checksumkind: CSK_MD5, checksum: "338991bfffa6dfda27501ac89b57ca61")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_typedef, name: "cleanup", file: !3, line: 5, baseType: !7)
!7 = !DISubroutineType(types: !8)
!8 = !{null, !9}
!9 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!10 = !{!11, !18, !27, !0, !32, !35}
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "buffer", scope: !2, file: !3, line: 4, type: !13, isLocal: false, isDefinition: true)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "buffer", file: !3, line: 4, size: 64, elements: !14)
!14 = !{!15}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "bytes", scope: !13, file: !3, line: 4, baseType: !16, size: 64)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!17 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!18 = !DIGlobalVariableExpression(var: !19, expr: !DIExpression())
!19 = distinct !DIGlobalVariable(name: "frames", scope: !2, file: !3, line: 6, type: !20, isLocal: false, isDefinition: true)
!20 = !DICompositeType(tag: DW_TAG_array_type, baseType: !21, size: 256, elements: !25)
!21 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "frame", file: !3, line: 6, size: 128, elements: !22)
!22 = !{!23, !24}
!23 = !DIDerivedType(tag: DW_TAG_member, name: "run", scope: !21, file: !3, line: 6, baseType: !5, size: 64)
!24 = !DIDerivedType(tag: DW_TAG_member, name: "arg", scope: !21, file: !3, line: 6, baseType: !9, size: 64, offset: 64)
!25 = !{!26}
!26 = !DISubrange(count: 2)
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "bytes", scope: !2, file: !3, line: 7, type: !29, isLocal: false, isDefinition: true)
!29 = !DICompositeType(tag: DW_TAG_array_type, baseType: !17, size: 32, elements: !30)
!30 = !{!31}
!31 = !DISubrange(count: 4)
!32 = !DIGlobalVariableExpression(var: !33, expr: !DIExpression())
!33 = distinct !DIGlobalVariable(name: "popped", scope: !2, file: !3, line: 8, type: !34, isLocal: false, isDefinition: true)
!34 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!35 = !DIGlobalVariableExpression(var: !36, expr: !DIExpression())
!36 = distinct !DIGlobalVariable(name: "seen", scope: !2, file: !3, line: 8, type: !37, isLocal: false, isDefinition: true)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !34, size: 64)
!38 = !{i32 7, !"Dwarf Version", i32 5}
!39 = !{i32 2, !"Debug Info Version", i32 3}
!40 = !{i32 1, !"wchar_size", i32 4}
!41 = !{i32 8, !"PIC Level", i32 2}
!42 = !{i32 7, !"PIE Level", i32 2}
!43 = !{i32 7, !"uwtable", i32 2}
!44 = !{i32 7, !"frame-pointer", i32 2}
!45 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!46 = distinct !DISubprogram(name: "release", scope: !3, file: !3, line: 9, type: !47, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !50)
!47 = !DISubroutineType(types: !48)
!48 = !{null, !49}
!49 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!50 = !{}
!51 = !DILocalVariable(name: "b", arg: 1, scope: !46, file: !3, line: 9, type: !49)
!52 = !DILocation(line: 9, column: 29, scope: !46)
!53 = !DILocation(line: 9, column: 45, scope: !46)
!54 = !DILocation(line: 9, column: 48, scope: !46)
!55 = !DILocation(line: 9, column: 43, scope: !46)
!56 = !DILocation(line: 9, column: 55, scope: !46)
!57 = distinct !DISubprogram(name: "pop", scope: !3, file: !3, line: 10, type: !58, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!58 = !DISubroutineType(types: !59)
!59 = !{null}
!60 = !DILocation(line: 10, column: 23, scope: !57)
!61 = !DILocation(line: 10, column: 34, scope: !57)
!62 = distinct !DISubprogram(name: "unwind", scope: !3, file: !3, line: 11, type: !58, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !50)
!63 = !DILocalVariable(name: "i", scope: !64, file: !3, line: 11, type: !34)
!64 = distinct !DILexicalBlock(scope: !62, file: !3, line: 11, column: 26)
!65 = !DILocation(line: 11, column: 35, scope: !64)
!66 = !DILocation(line: 11, column: 31, scope: !64)
!67 = !DILocation(line: 11, column: 42, scope: !68)
!68 = distinct !DILexicalBlock(scope: !64, file: !3, line: 11, column: 26)
!69 = !DILocation(line: 11, column: 44, scope: !68)
!70 = !DILocation(line: 11, column: 26, scope: !64)
!71 = !DILocation(line: 11, column: 61, scope: !68)
!72 = !DILocation(line: 11, column: 54, scope: !68)
!73 = !DILocation(line: 11, column: 64, scope: !68)
!74 = !DILocation(line: 11, column: 75, scope: !68)
!75 = !DILocation(line: 11, column: 68, scope: !68)
!76 = !DILocation(line: 11, column: 78, scope: !68)
!77 = !DILocation(line: 11, column: 50, scope: !68)
!78 = !DILocation(line: 11, column: 26, scope: !68)
!79 = distinct !{!79, !70, !80, !81}
!80 = !DILocation(line: 11, column: 81, scope: !64)
!81 = !{!"llvm.loop.mustprogress"}
!82 = !DILocation(line: 11, column: 84, scope: !62)
!83 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !84, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2)
!84 = !DISubroutineType(types: !85)
!85 = !{!34}
!86 = !DILocation(line: 13, column: 16, scope: !83)
!87 = !DILocation(line: 14, column: 29, scope: !83)
!88 = !DILocation(line: 14, column: 15, scope: !83)
!89 = !DILocation(line: 15, column: 29, scope: !83)
!90 = !DILocation(line: 15, column: 15, scope: !83)
!91 = !DILocation(line: 16, column: 3, scope: !83)
!92 = !DILocation(line: 17, column: 12, scope: !83)
!93 = !DILocation(line: 17, column: 3, scope: !83)
!94 = !DILocation(line: 18, column: 22, scope: !83)
!95 = !DILocation(line: 18, column: 3, scope: !83)
!96 = !DILocation(line: 19, column: 1, scope: !83)
